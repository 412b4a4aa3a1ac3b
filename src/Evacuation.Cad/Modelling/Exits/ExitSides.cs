using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// Decides for each exit which side is floor and which is the place of safety. The outdoors and a stairwell are safe.
/// Failing those, the floor is the side that other exits serve, or else the larger.
/// </summary>
internal sealed class ExitSides
{
    /// <summary>Less than this, in square metres, is a sliver between two lines, and never the floor.</summary>
    private const double SmallestFloor = 4;

    /// <summary>A porch opens to the outdoors by a neck of more than this many times its radius.</summary>
    private const double NarrowestPorchNeck = 1.4;

    private readonly WalkableParts parts;
    private readonly Outdoors outdoors;
    private readonly FindingLog log;
    private readonly HashSet<int> stairwellParts;
    private readonly HashSet<Basin?> stairwellBasins;

    /// <summary>The parts that exits lead out of, and into, as far as it is known yet.</summary>
    private readonly HashSet<int> served = [];
    private readonly HashSet<int> safe = [];
    private readonly List<FarSide> farSides = [];
    private readonly HashSet<Basin> safeBasins = [];

    private ExitSides(WalkableParts parts, Outdoors outdoors, StairCover stairs, FindingLog log)
    {
        this.parts = parts;
        this.outdoors = outdoors;
        this.log = log;
        stairwellParts = stairs.Among(parts.At, parts.Size);
        stairwellBasins = stairs.Among(outdoors.Map.At, basin => basin?.Cells ?? 0);
    }

    public static PlacedExits Place(
        IReadOnlyList<Exit> exits,
        WalkableParts parts,
        Outdoors outdoors,
        StairCover stairs,
        FindingLog log
    )
    {
        var judge = new ExitSides(parts, outdoors, stairs, log);
        Sides[] sides =
        [
            .. exits.Select(exit => new Sides(judge.Front(exit, Hand.Left), judge.Front(exit, Hand.Right))),
        ];
        var placed = new Exit?[exits.Count];

        // Clear cases go first, since they tell which parts are floor.
        foreach (int i in Enumerable.Range(0, exits.Count).OrderBy(i => judge.Evenness(sides[i])))
            placed[i] = judge.Place(exits[i], sides[i]);

        List<Exit> stranded = [.. exits.Where((_, i) => placed[i] is null)];
        return new PlacedExits([.. placed.OfType<Exit>()], stranded, judge.farSides, judge.safeBasins);
    }

    /// <summary>A cell of the largest part that faces an exit on one side; null if none does.</summary>
    private int? Front(Exit exit, Hand hand)
    {
        List<int> facing = parts.Grid.Facing(exit.Line, hand);
        return facing.Count == 0 ? null : facing.MaxBy(square => SizeAt(square));
    }

    private int SizeAt(int? square) => square is { } at ? parts.Size(parts.At(at)) : 0;

    /// <summary>From 0, with floor on one side only, to nearly 1, with as much on both.</summary>
    private double Evenness(Sides sides)
    {
        int left = SizeAt(sides.Left);
        int right = SizeAt(sides.Right);
        return Math.Min(left, right) / (1.0 + Math.Max(left, right));
    }

    /// <summary>Null if it touches no floor.</summary>
    private Exit? Place(Exit exit, Sides sides)
    {
        if (!exit.IsInWall)
            return PlacedExits.CellsBefore(exit, parts.Grid).Count > 0 ? exit : null;

        return sides switch
        {
            ({ } left, { } right) when IsLikelierFloor(left, right) => Leading(exit, Hand.Right, left, right),
            ({ } left, null) => Leading(exit, Hand.Right, left, null),
            (var left, { } right) => Leading(exit, Hand.Left, right, left),
            _ => null,
        };
    }

    private Exit Leading(Exit exit, Hand outwards, int inside, int? outside)
    {
        served.Add(parts.At(inside));
        if (outside is { } far)
            NoteFarSide(exit, inside, far);
        return exit with { Outwards = exit.Line.Direction.Left * outwards.Sign() };
    }

    private void NoteFarSide(Exit exit, int inside, int far)
    {
        farSides.Add(new FarSide(exit, far));
        if (parts.At(far) != parts.At(inside))
        {
            safe.Add(parts.At(far));
        }
        else if (outdoors.Map.At(far) is { } basin && basin != outdoors.Map.At(inside) && IsWayOut(basin))
        {
            safeBasins.Add(basin);
        }
        else
        {
            log.Warn(
                FindingCodes.ExitInsideFloor,
                $"Exit '{exit.Id}' has floor on both sides, and people can walk round it. "
                    + $"If what lies beyond it is a stair or outdoors, {Remedies.CloseOtherOpenings}",
                exit.Line.Middle
            );
        }
    }

    /// <summary>
    /// Whether one side is at least as likely to be the floor as the other. Where one can walk round the exit, the
    /// basins decide.
    /// </summary>
    private bool IsLikelierFloor(int square, int other)
    {
        bool areJoined = parts.At(square) == parts.At(other);
        Func<int, FloorEvidence> evidenceAt = areJoined ? EvidenceOfBasin : EvidenceOfPart;
        return evidenceAt(square).IsAtLeast(evidenceAt(other));
    }

    private FloorEvidence EvidenceOfPart(int square)
    {
        int part = parts.At(square);
        return new FloorEvidence
        {
            IsRoomy = parts.Size(part) * parts.Grid.Frame.CellArea >= SmallestFloor,
            IsServedByOtherExits = served.Contains(part),
            IsNoWayOut = !stairwellParts.Contains(part),
            IsBeyondNoExit = !safe.Contains(part),
            Cells = parts.Size(part),
        };
    }

    private FloorEvidence EvidenceOfBasin(int square) =>
        outdoors.Map.At(square) is { } basin
            ? new FloorEvidence { IsNoWayOut = !IsWayOut(basin), Cells = basin.Cells }
            : default;

    /// <summary>Whether it is a stairwell or a porch.</summary>
    private bool IsWayOut(Basin basin) =>
        stairwellBasins.Contains(basin)
        || outdoors
            .Map.NecksOf(basin)
            .Any(neck => outdoors.Holds(neck.Beyond(basin)) && neck.Width > NarrowestPorchNeck * basin.Radius);

    /// <summary>A cell on each side of an exit, where there is one.</summary>
    private readonly record struct Sides(int? Left, int? Right);

    /// <summary>What speaks for a side being the floor. Each point outweighs all that follow it.</summary>
    private readonly record struct FloorEvidence(
        bool IsRoomy,
        bool IsServedByOtherExits,
        bool IsNoWayOut,
        bool IsBeyondNoExit,
        int Cells
    )
    {
        public bool IsAtLeast(FloorEvidence other)
        {
            if (IsRoomy != other.IsRoomy)
                return IsRoomy;
            if (IsServedByOtherExits != other.IsServedByOtherExits)
                return IsServedByOtherExits;
            if (IsNoWayOut != other.IsNoWayOut)
                return IsNoWayOut;
            if (IsBeyondNoExit != other.IsBeyondNoExit)
                return IsBeyondNoExit;
            return Cells >= other.Cells;
        }
    }
}
