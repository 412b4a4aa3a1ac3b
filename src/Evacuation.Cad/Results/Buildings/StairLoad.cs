using Evacuation.Cad.Planning;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad;

/// <summary>A stair of a building, and the people whom the plan sends by it.</summary>
public sealed class StairLoad
{
    private readonly StairQueue queue;

    internal StairLoad(Stairway stair, JoinedPlan plan)
    {
        Stair = stair;
        queue = plan.Run.QueueAt(stair);
        People = plan.Run.PeopleOn(stair);
    }

    /// <summary>As the building file or the tag on its doors calls it, or else ST1, ST2 and so on.</summary>
    public string Name => Stair.Name;

    /// <summary>Its middle, on the drawing of its lowest storey.</summary>
    public DrawingPoint Place => Stair.From.Scale.Point(Stair.Drawn[0].Middle);

    /// <summary>Its least clear width in metres.</summary>
    public double Width => Stair.Width;

    /// <summary>The name of its lowest storey.</summary>
    public string From => Stair.From.Name;

    /// <summary>The name of its highest storey.</summary>
    public string To => Stair.To.Name;

    /// <summary>All who use it.</summary>
    public double People { get; }

    /// <summary>The movement time until the last of them has left it.</summary>
    public double Seconds => queue.Cleared;

    /// <summary>The most people who stand waiting on it at once.</summary>
    public double MostWaiting => queue.MostOnStair;

    /// <summary>The most who wait at once on its storeys to get on to it.</summary>
    public double MostHeldBack => queue.MostHeldBack;

    /// <summary>The most seconds that anyone waits, from coming to it until leaving it.</summary>
    public double LongestWait => queue.LongestWait;

    internal Stairway Stair { get; }
}
