using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// The cells of a compartment that leave it by one port, counted by their walk to it in whole cells. Those who start
/// between n and n + 1 cells away arrive evenly over that stretch, so the last of them starts beyond the cell's centre.
/// </summary>
internal sealed class Catchment
{
    /// <summary>Ranges are rounded down to this share of a cell.</summary>
    public const float RangeStep = 0.125f;

    private const int FirstSize = 16;

    private double[] peopleByWalk = new double[FirstSize];
    private int[] occupiedByWalk = new int[FirstSize];
    private int[] cellsByRange = [];

    /// <summary>One reference, since two runs side by side read the catchments of whole compartments.</summary>
    private KnownArrivals? arrivals;

    public int Cells { get; private set; }

    /// <summary>The walks of all its cells together.</summary>
    public double Walk { get; private set; }

    /// <summary>How far all of its people may still go behind the port.</summary>
    public double Range
    {
        get
        {
            int least = cellsByRange.AsSpan().IndexOfAnyExcept(0);
            return least < 0 ? double.PositiveInfinity : (least - 1) * RangeStep;
        }
    }

    /// <summary>Counts a cell in, or with a sign of -1 out again.</summary>
    /// <param name="walk">From the cell to the port.</param>
    /// <param name="people">Those in the cell.</param>
    /// <param name="longestWalk">How far they may be sent in all; infinity for no limit.</param>
    /// <param name="sign">1 or -1.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Count(float walk, double people, float longestWalk, int sign)
    {
        Cells += sign;
        Walk += sign * (double)walk;
        if (people > 0)
        {
            int stretch = (int)walk;
            if (stretch >= peopleByWalk.Length)
            {
                Array.Resize(ref peopleByWalk, 2 * stretch);
                Array.Resize(ref occupiedByWalk, 2 * stretch);
            }

            occupiedByWalk[stretch] += sign;
            peopleByWalk[stretch] = occupiedByWalk[stretch] == 0 ? 0 : peopleByWalk[stretch] + (sign * people);
            arrivals = null;
        }

        if (float.IsFinite(longestWalk))
        {
            // The first entry counts those who are past their limit already.
            int entry = (int)Math.Max(0, ((longestWalk - walk) / RangeStep) + 1);
            if (entry >= cellsByRange.Length)
                Array.Resize(ref cellsByRange, FirstSize + (2 * entry));
            cellsByRange[entry] += sign;
        }
    }

    /// <summary>The curve of its people's arrivals at the port.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CurvePoint[] Arrivals(FlowCurve curve, double speed, double strayPeople)
    {
        if (arrivals is { } known && known.StrayPeople == strayPeople)
            return known.Curve;

        int nearest = occupiedByWalk.AsSpan().IndexOfAnyExcept(0);
        if (nearest < 0)
            return [];

        int farthest = occupiedByWalk.AsSpan().LastIndexOfAnyExcept(0);
        double timePerCell = 1 / speed;
        double people = 0;
        curve.Start(nearest * timePerCell, strayPeople);
        for (int stretch = nearest; stretch <= farthest; stretch++)
        {
            people += peopleByWalk[stretch];
            curve.Add((stretch + 1) * timePerCell, people);
        }

        CurvePoint[] points = curve.Finish();
        arrivals = new KnownArrivals(strayPeople, points);
        return points;
    }

    private sealed record KnownArrivals(double StrayPeople, CurvePoint[] Curve);
}
