using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>How many people have passed a place by some time.</summary>
internal readonly record struct CurvePoint(double Time, double People);

/// <summary>
/// Draws the curve of the people who have passed a place: points in rising time, between which people pass at a steady
/// rate. Points that lie nearly on a straight line are left out, but never the first or the last.
/// </summary>
internal sealed class FlowCurve
{
    /// <summary>Points nearer in time than this are one.</summary>
    private const double Instant = 1e-9;
    private const int FirstSize = 64;

    private CurvePoint[] kept = new CurvePoint[FirstSize];
    private int count;
    private CurvePoint latest;
    private double tolerance;

    // The rates at which a line from the last kept point stays near to all the points since.
    private double leastRate;
    private double mostRate;

    /// <summary>When the last person passes; zero if nobody does.</summary>
    public static double End(CurvePoint[] curve) => curve.Length == 0 ? 0 : curve[^1].Time;

    public static double People(CurvePoint[] curve) => curve.Length == 0 ? 0 : curve[^1].People;

    /// <summary>How many have passed by some time.</summary>
    public static double PeopleAt(CurvePoint[] curve, double time)
    {
        int after = FirstWhere(curve, point => point.Time > time);
        if (after == 0 || after == curve.Length)
            return after == 0 ? 0 : curve[^1].People;

        var (from, to) = (curve[after - 1], curve[after]);
        return double.Lerp(from.People, to.People, (time - from.Time) / (to.Time - from.Time));
    }

    /// <summary>When so many have first passed; the curve's end if they never do.</summary>
    public static double TimeOf(CurvePoint[] curve, double people)
    {
        int after = FirstWhere(curve, point => point.People >= people);
        if (after == 0 || after == curve.Length)
            return after == curve.Length ? End(curve) : curve[0].Time;

        var (from, to) = (curve[after - 1], curve[after]);
        return double.Lerp(from.Time, to.Time, (people - from.People) / (to.People - from.People));
    }

    /// <summary>The first point of which something holds that holds of all later ones too.</summary>
    private static int FirstWhere(CurvePoint[] curve, Predicate<CurvePoint> holds)
    {
        int first = 0;
        int end = curve.Length;
        while (first < end)
        {
            int middle = (first + end) / 2;
            if (holds(curve[middle]))
                end = middle;
            else
                first = middle + 1;
        }

        return first;
    }

    /// <param name="time">When the first person passes.</param>
    /// <param name="strayPeople">How far the curve may stray from the points that it is given.</param>
    public void Start(double time, double strayPeople)
    {
        tolerance = strayPeople;
        latest = new CurvePoint(time, 0);
        count = 0;
        KeepLatest();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double time, double people)
    {
        if (time <= latest.Time + Instant)
            return;

        double perTime = 1 / (time - kept[count - 1].Time);
        double rate = (people - kept[count - 1].People) * perTime;
        if (rate < leastRate || rate > mostRate)
        {
            KeepLatest();
            perTime = 1 / (time - latest.Time);
            rate = (people - latest.People) * perTime;
        }

        double slack = tolerance * perTime;
        leastRate = rate - slack > leastRate ? rate - slack : leastRate;
        mostRate = rate + slack < mostRate ? rate + slack : mostRate;
        latest = new CurvePoint(time, people);
    }

    public CurvePoint[] Finish()
    {
        KeepLatest();
        return latest.People > 0 ? kept[..count] : [];
    }

    private void KeepLatest()
    {
        if (count == kept.Length)
            Array.Resize(ref kept, 2 * count);
        kept[count++] = latest;
        leastRate = double.NegativeInfinity;
        mostRate = double.PositiveInfinity;
    }
}
