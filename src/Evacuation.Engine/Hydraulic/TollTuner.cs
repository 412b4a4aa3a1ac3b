namespace Evacuation.Engine;

/// <summary>
/// Tunes the tolls towards one target time after another. It sets a target a little under the best time so far. In
/// each round it raises the toll of each gate that misses the target and lowers the others, each by a step that halves
/// when it turns round. A target that is not met is moved closer. The best time never rises, and a round costs one
/// routing and one estimate.
/// </summary>
internal sealed class TollTuner
{
    private const int RoundsPerTarget = 45;

    // The margin is the share of the best time by which a target undercuts it.
    private const double FirstMargin = 0.3;
    private const double SmallestMargin = 0.004;
    private const double RestartMargin = 0.08;

    // Steps of a toll, in cells of walking.
    private const double FirstStep = 4;
    private const double ShortestStep = 0.01;
    private const double LongestStep = 60;

    /// <summary>The share of the first step that is taken per unit of margin: near targets need small steps.</summary>
    private const double StepSharePerMargin = 10;

    /// <summary>The factor on a step that goes the same way as the last.</summary>
    private const double StepGrowth = 1.25;

    /// <summary>The factor on a step that turns round.</summary>
    private const double StepShrinkage = 0.5;

    private readonly TollRouter router;
    private readonly GateTimeEstimator estimator;
    private readonly Random random = new(1);
    private readonly List<EstimatedRouting> improvements = [];

    /// <summary>Each gate's time in the routing that was last estimated.</summary>
    private readonly double[] times;
    private double[] bestTolls;
    private double margin = FirstMargin;

    /// <param name="network">The floor.</param>
    /// <param name="router">Turns tolls into routings.</param>
    /// <param name="estimator">Times them.</param>
    /// <param name="nearest">The routing without tolls.</param>
    /// <param name="lowerBound">A time that no routing beats.</param>
    public TollTuner(
        GateNetwork network,
        TollRouter router,
        GateTimeEstimator estimator,
        Routing nearest,
        double lowerBound
    )
    {
        this.router = router;
        this.estimator = estimator;
        bestTolls = new double[network.Model.Gates.Length];
        times = new double[network.Model.Gates.Length];
        estimator.Estimate(nearest, times);
        Best = new EstimatedRouting(nearest, times.Max());

        // No toll takes anyone away from a port that is their only way.
        LeastTime = lowerBound;
        foreach (Port port in network.Ports.Where(port => port.IsOnlyWay))
            LeastTime = Math.Max(LeastTime, times[port.Gate]);
    }

    public EstimatedRouting Best { get; private set; }

    /// <summary>Each routing that was faster than all before it. The one without tolls is not among them.</summary>
    public IReadOnlyList<EstimatedRouting> Improvements => improvements;

    /// <summary>The time below which no target is set.</summary>
    public double LeastTime { get; }

    public long RoundsDone { get; private set; }

    public void PursueNextTarget()
    {
        double timeBefore = Best.Time;
        double target = Math.Max(LeastTime, timeBefore * (1 - margin));
        double[] steps = FirstSteps();
        double[] tolls = [.. bestTolls];
        estimator.Estimate(Best.Routing, times);
        for (int round = 0; round < RoundsPerTarget && Best.Time > target; round++)
        {
            Adjust(tolls, steps, target);
            Try(tolls);
            RoundsDone++;
        }

        if (Best.Time <= target)
            return;

        // Once the targets have closed in, starting over with other steps shakes the search out of a corner.
        if (margin < SmallestMargin)
            margin = RestartMargin;
        else
            margin = Math.Min(margin, 1 - (target / timeBefore)) / 2;
    }

    /// <summary>A step for each gate, from half to one and a half times the mean.</summary>
    private double[] FirstSteps()
    {
        double meanStep = FirstStep * Math.Min(1, StepSharePerMargin * margin);
        var steps = new double[times.Length];
        for (int gate = 0; gate < steps.Length; gate++)
            steps[gate] = meanStep * (0.5 + random.NextDouble());
        return steps;
    }

    /// <summary>A step's sign is the way that it last went.</summary>
    private void Adjust(double[] tolls, double[] steps, double target)
    {
        for (int gate = 0; gate < tolls.Length; gate++)
        {
            int direction = times[gate] > target ? 1 : -1;
            if (direction < 0 && tolls[gate] == 0)
                continue;
            bool goesOn = steps[gate] * direction > 0;
            double length = Math.Abs(steps[gate]) * (goesOn ? StepGrowth : StepShrinkage);
            steps[gate] = direction * Math.Clamp(length, ShortestStep, LongestStep);
            tolls[gate] = Math.Max(0, tolls[gate] + steps[gate]);
        }
    }

    private void Try(double[] tolls)
    {
        Routing routing = router.Route(tolls);
        estimator.Estimate(routing, times);
        double time = times.Max();
        if (time < Best.Time)
        {
            Best = new EstimatedRouting(routing, time);
            bestTolls = [.. tolls];
            improvements.Add(Best);
        }
    }
}
