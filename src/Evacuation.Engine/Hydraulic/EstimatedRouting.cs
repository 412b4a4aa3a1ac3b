namespace Evacuation.Engine;

/// <summary>A routing and the time of its slowest gate, as <see cref="GateTimeEstimator"/> sees it.</summary>
internal readonly record struct EstimatedRouting(Routing Routing, double Time);
