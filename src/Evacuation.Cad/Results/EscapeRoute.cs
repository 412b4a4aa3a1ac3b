using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad;

/// <summary>The way that a plan sends someone.</summary>
public sealed class EscapeRoute
{
    internal EscapeRoute(StoreyPlan plan, int cell)
    {
        Exit exit = plan.ExitOf(cell);
        ExitId = exit.Id;
        Points = plan.Routes.Corners(cell, exit).ConvertAll(plan.Storey.Scale.Point);
        Length = plan.Routes.Distance[cell];
    }

    /// <summary>The exit that it leads to.</summary>
    public string ExitId { get; }

    /// <summary>Its corners, from the centre of the cell where it starts to the exit's line.</summary>
    public IReadOnlyList<DrawingPoint> Points { get; }

    /// <summary>The walk in metres, as the tables and signs give it.</summary>
    public double Length { get; }
}
