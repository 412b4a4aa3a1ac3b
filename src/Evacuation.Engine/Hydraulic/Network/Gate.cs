namespace Evacuation.Engine;

/// <summary>A cell at which a walk ends, and the walk that is left from its centre.</summary>
internal readonly record struct Goal(int Cell, float Walk);

/// <summary>
/// An exit, a doorway or a cross-section of a corridor: a place that passes only so many people in a unit of time.
/// </summary>
/// <param name="Capacity">People per unit of time.</param>
/// <param name="Passages">
/// The passages through it, in order along it. All lead out of one compartment and into one. An exit has none.
/// </param>
internal sealed record Gate(double Capacity, int[] Passages)
{
    /// <summary>Stands for the index of a gate where there is none.</summary>
    public const int None = -1;

    /// <summary>The cells from which people leave by it, if it is an exit or the way on to a stair.</summary>
    public Goal[] Lanes { get; init; } = [];

    /// <summary>How much longer it takes to pass than level floor does, as a flight of steps will.</summary>
    public double Delay { get; init; }

    /// <summary>
    /// Set on a link: a gate without passages that leads one way, to a cell that is no neighbour. Links lead from a
    /// storey on to the landing of a stair, from landing to landing, and from a landing on to a storey.
    /// </summary>
    public int Landing { get; init; } = Floor.None;

    /// <summary>The cell that a link without lanes leads out of.</summary>
    public int Threshold { get; init; } = Floor.None;

    /// <summary>On a link from a storey: the number of the stair that it leads on to.</summary>
    public int Stair { get; init; }

    /// <summary>How many people a link between two landings holds when it is full.</summary>
    public double Room { get; init; }

    /// <summary>
    /// The nearest exits are found for one tier of gates after another, so that a storey is routed only when it is
    /// known which of its stairs lead out.
    /// </summary>
    public int Tier { get; init; }

    public bool IsLink => Landing != Floor.None;
    public bool IsExit => Lanes.Length > 0 && !IsLink;

    /// <summary>The same gate of a floor whose cells are numbered on from some other's.</summary>
    public Gate From(int firstCell) =>
        this with
        {
            Passages = Array.ConvertAll(Passages, passage => (Side.Count * firstCell) + passage),
            Lanes = Array.ConvertAll(Lanes, lane => lane with { Cell = firstCell + lane.Cell }),
        };
}
