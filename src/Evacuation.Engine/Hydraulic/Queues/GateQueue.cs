using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Whoever comes to a gate at one time passes it at another.</summary>
internal readonly record struct Turn(double Arrives, double Passes);

/// <summary>
/// The queue at one gate. People are a fluid that passes in order of arrival, at the gate's capacity. The streams of
/// the gate's ports share the queue, and part again behind it.
/// </summary>
internal sealed class GateQueue
{
    private const int FirstSize = 256;

    private readonly FlowCurve curve = new();

    /// <summary>In rising time.</summary>
    private RateChange[] changes = new RateChange[FirstSize];
    private int changeCount;
    private Turn[] turns = new Turn[2 * FirstSize];
    private int turnCount;

    /// <summary>In rising time. Between two, the time of passing runs evenly.</summary>
    public ReadOnlySpan<Turn> Turns => turns.AsSpan(0, turnCount);

    /// <summary>A measure of the work that the gate took.</summary>
    public int Size => changeCount;

    public void Clear() => changeCount = 0;

    /// <summary>Adds people who come to a port, some time after they passed another place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(CurvePoint[] passed, double delay, int port)
    {
        int earlier = changeCount - 1;
        changeCount += passed.Length;
        if (changeCount > changes.Length)
        {
            Array.Resize(ref changes, 2 * changeCount);
            turns = new Turn[2 * changes.Length];
        }

        // Merging from the back needs no second array.
        RateChange[] merged = changes;
        int free = changeCount - 1;
        double rateAfter = 0;
        for (int i = passed.Length - 1; i >= 0; i--)
        {
            double rateBefore =
                i == 0 ? 0 : (passed[i].People - passed[i - 1].People) / (passed[i].Time - passed[i - 1].Time);
            double time = passed[i].Time + delay;
            while (earlier >= 0 && merged[earlier].Time > time)
                merged[free--] = merged[earlier--];
            merged[free--] = new RateChange(time, rateAfter - rateBefore, port);
            rateAfter = rateBefore;
        }
    }

    /// <summary>Lets everyone through, and so works out the <see cref="Turns"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Serve(double capacity)
    {
        turnCount = 0;
        double timeForOne = 1 / capacity;
        double time = changes[0].Time;
        double rate = 0;
        double waiting = 0;
        foreach (ref readonly RateChange change in changes.AsSpan(0, changeCount))
        {
            double waitingThen = waiting + ((rate - capacity) * (change.Time - time));
            if (waitingThen < 0 && waiting > 0)
            {
                double emptied = time + (waiting / (capacity - rate));
                turns[turnCount++] = new Turn(Math.Min(emptied, change.Time), emptied);
            }

            waiting = waitingThen > 0 ? waitingThen : 0;
            time = change.Time;
            rate += change.Rise;
            turns[turnCount++] = new Turn(time, time + (waiting * timeForOne));
        }
    }

    /// <summary>The curve of those who have passed by one port, once the queue is served.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CurvePoint[] Passed(int port, double strayPeople)
    {
        int next = 0;
        int last = changeCount - 1;
        while (next <= last && changes[next].Port != port)
            next++;
        if (next > last)
            return [];
        while (changes[last].Port != port)
            last--;

        int turn = 0;
        double time = changes[next].Time;
        while (turns[turn].Arrives < time)
            turn++;

        curve.Start(turns[turn].Passes, strayPeople);
        double rate = 0;
        double people = 0;
        for (; next <= last; turn++)
        {
            people += rate * (turns[turn].Arrives - time);
            time = turns[turn].Arrives;
            curve.Add(turns[turn].Passes, people);
            for (; next <= last && changes[next].Time <= time; next++)
                rate += changes[next].Port == port ? changes[next].Rise : 0;
        }

        return curve.Finish();
    }

    private readonly record struct RateChange(double Time, double Rise, int Port);
}
