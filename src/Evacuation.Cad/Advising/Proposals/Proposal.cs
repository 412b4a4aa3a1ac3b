using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Advising;

/// <summary>A place at which the building can be changed, with the sizes for which there is room.</summary>
internal sealed class Proposal
{
    /// <summary>Closer openings would leave no pier between them. In metres.</summary>
    private const double LeastGap = 0.2;

    /// <param name="floor">The floor that it is on; null for a stair.</param>
    /// <param name="sizes">
    /// From the narrowest, each with what it does to the trial's network. There is one at least.
    /// </param>
    public Proposal(TrialFloor? floor, IEnumerable<(ChangeStep Step, Relief[] Reliefs)> sizes)
    {
        Floor = floor;
        Sizes = [.. sizes.Select((size, rank) => new Change(this, rank, size.Step, size.Reliefs))];
    }

    public TrialFloor? Floor { get; }

    public IReadOnlyList<Change> Sizes { get; }

    /// <summary>The gates that it widens; none if it is a new way.</summary>
    public IReadOnlyList<FloorGate> Gates { get; init; } = [];

    /// <summary>The space before a new exit, or the two beside a new door.</summary>
    public IReadOnlyList<Space> Spaces { get; init; } = [];

    /// <summary>Null if it widens something.</summary>
    public NewGate? NewWay => Sizes[0].Reliefs is [NewGate way] ? way : null;

    public bool IsNewExit => NewWay?.Beyond == Engine.Floor.None;

    public Segment Line => Sizes[0].Step.Line;

    /// <summary>The narrowest of at least some width in metres, or else the widest.</summary>
    public Change AtLeast(double width) => Sizes.FirstOrDefault(size => size.Step.Width >= width) ?? Sizes[^1];

    /// <summary>Whether two changes at different places would cut into the same piece of wall.</summary>
    public static bool Clash(Change one, Change other) =>
        one.Proposal != other.Proposal
        && one.Proposal.Floor == other.Proposal.Floor
        && CutsWall(one.Step)
        && CutsWall(other.Step)
        && one.Step.Line.DistanceTo(other.Step.Line) < LeastGap;

    private static bool CutsWall(ChangeStep step) =>
        step.Kind is ChangeKind.NewDoor or ChangeKind.NewExit or ChangeKind.WidenDoor or ChangeKind.WidenExit;
}

/// <summary>A proposal at one of its sizes.</summary>
/// <param name="Proposal">The place.</param>
/// <param name="Rank">Among its sizes, from 0.</param>
/// <param name="Step">The building work.</param>
/// <param name="Reliefs">What a forecast makes of it.</param>
internal sealed record Change(Proposal Proposal, int Rank, ChangeStep Step, Relief[] Reliefs)
{
    public Change? Wider => Proposal.Sizes.ElementAtOrDefault(Rank + 1);

    public Change? Narrower => Proposal.Sizes.ElementAtOrDefault(Rank - 1);

    public bool Widens(IReadOnlySet<int> gates) => Reliefs.OfType<WiderGate>().Any(wider => gates.Contains(wider.Gate));
}
