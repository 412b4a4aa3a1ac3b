using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Planning;

/// <summary>One storey's plan, with its routes measured.</summary>
internal sealed class StoreyPlan
{
    private readonly int[] banks;

    public StoreyPlan(Storey storey, ConfluentPlan plan, WalkedRoutes routes)
    {
        Storey = storey;
        Plan = plan;
        Routes = routes;
        CellsByExit = [.. storey.Exits.Select(_ => new List<int>())];
        banks = new int[Floor.CellCount];
        for (int cell = 0; cell < Floor.CellCount; cell++)
        {
            CellsByExit[ExitIndexOf(cell)].Add(cell);
            banks[cell] = storey.BankOf(ExitIndexOf(cell));
        }
    }

    public Storey Storey { get; }
    public SnappedFloor Floor => Storey.Floor;
    public ConfluentPlan Plan { get; }
    public WalkedRoutes Routes { get; }
    public IReadOnlyList<List<int>> CellsByExit { get; }

    /// <summary>What the plan is compared with: everyone to the nearest exit.</summary>
    public required ConfluentPlan Nearest { get; init; }
    public required IReadOnlyList<FloorGate> Gates { get; init; }
    public required PlanTime Time { get; init; }

    /// <summary>
    /// The middles of the doorways and corridors, other than exits, whose width sets the lower bound.
    /// </summary>
    public required IReadOnlyList<Vec2> Bottlenecks { get; init; }

    /// <summary>One for each exit, if they were asked for.</summary>
    public required IReadOnlyList<LostExit> LostExits { get; init; }

    /// <summary>Which spaces are passages; null for a plan in steps that does not keep rooms.</summary>
    public RoomRoles? Roles { get; init; }

    /// <summary>Null for a plan in steps.</summary>
    public Timing? Timing { get; init; }

    /// <summary>In a building: where each way on to a stair leads, by its place among the exits.</summary>
    public IReadOnlyDictionary<int, StairTrip> Trips { get; init; } = new Dictionary<int, StairTrip>();

    /// <summary>In a building: a trip for each landing at which people leave a stair for this storey.</summary>
    public IReadOnlyList<StairTrip> Arrivals { get; init; } = [];

    /// <summary>The index among the storey's exits of the one that a cell is sent to.</summary>
    public int ExitIndexOf(int cell) => Plan.Floor.Lanes[Plan.LaneOf[cell]].Exit;

    /// <summary>The first of the exits that stand side by side with that one.</summary>
    public int BankOf(int cell) => banks[cell];

    public Exit ExitOf(int cell) => Storey.Exits[ExitIndexOf(cell)];

    /// <summary>The unit vector along which someone in a cell sets off.</summary>
    public Vec2 HeadingOf(int cell) => Routes.Heading(cell, ExitOf(cell));

    /// <summary>Whether the route of the cell that a passage leads out of goes through it.</summary>
    public bool IsWalked(int passage) => Plan.Next[SnappedFloor.From(passage)] == Floor.To(passage);

    /// <summary>The doorways through which routes to more than one exit pass.</summary>
    public List<FloorGate> DividedDoorways() =>
        [.. Gates.Where(gate => gate.Kind == GateKind.Door && ExitsThrough(gate).Count > 1)];

    private HashSet<int> ExitsThrough(FloorGate gate) =>
        [
            .. from passage in gate.Passages
            where IsWalked(passage) || IsWalked(Floor.Reverse(passage))
            select BankOf(SnappedFloor.From(passage)),
        ];
}
