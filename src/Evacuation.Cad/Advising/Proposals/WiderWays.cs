using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Advising;

/// <summary>Proposes to widen each of a floor's exits, doors, flights and stretches of corridor.</summary>
internal sealed class WiderWays(TrialFloor floor, WallRoom room, CodeTable code)
{
    // In metres. The cross-sections of one stretch are alike and in line, and its ends this far apart at most.
    private const double SameWidth = 0.15;
    private const double InLine = 0.5;
    private const double LongestStretch = 12;

    /// <summary>A passage's line runs this far past its first and last gates, in metres.</summary>
    private const double Overshoot = 0.15;

    /// <summary>Within 10 degrees.</summary>
    private const double ParallelSine = 0.17;

    private readonly Storey storey = floor.Storey;
    private readonly IReadOnlyList<FloorGate> gates = floor.Plan.Gates;

    /// <summary>What a wider gate of a floor adds to the trial's network.</summary>
    public static IEnumerable<Relief> ReliefsOf(TrialFloor floor, int gate, double width, CodeTable code)
    {
        double gain = Gain(floor.Plan.Gates[gate].Width, width, code);
        return floor
            .Layout.PartsOf(gate)
            .Select(part => new WiderGate(floor.FirstGate + part.Gate, gain * part.Capacity));
    }

    /// <summary>The share by which a gate's capacity grows.</summary>
    public static double Gain(double was, double width, CodeTable code) =>
        Math.Max(0, (Pace.EffectiveWidth(width, code) / Pace.EffectiveWidth(was, code)) - 1);

    /// <summary>It names rooms, since the numbers of doors change with each new one.</summary>
    public static string Mention(FloorGate gate, Storey storey)
    {
        if (gate.Kind == GateKind.Exit)
            return $"exit '{gate.Id}'";

        string what = gate.Kind switch
        {
            GateKind.Door => "the doorway",
            GateKind.Flight => "the steps",
            _ => "the gap",
        };
        Space before = storey.SpaceOf(SnappedFloor.From(gate.Passages[0]));
        Space behind = storey.SpaceOf(storey.Floor.To(gate.Passages[0]));
        return before == behind
            ? $"{what} in {storey.NameOf(before)}"
            : $"{what} between {storey.NameOf(before)} and {storey.NameOf(behind)}";
    }

    public IEnumerable<Proposal> All()
    {
        ILookup<bool, int> byCorridor = Enumerable
            .Range(0, gates.Count)
            .Where(gate => !gates[gate].IsStair)
            .ToLookup(gate => gates[gate].IsAlongCorridor);
        return byCorridor[false]
            .Select(OfGate)
            .Concat(Stretches([.. byCorridor[true]]).Select(OfStretch))
            .Where(proposal => proposal.Sizes.Count > 0);
    }

    /// <summary>
    /// A door grows within its wall while there is room, and after that the walls beside it must move.
    /// </summary>
    private Proposal OfGate(int index)
    {
        FloorGate gate = gates[index];
        bool isDoor = gate.Kind is GateKind.Door or GateKind.Exit;
        bool isInWall = isDoor && (gate.Kind == GateKind.Door || storey.Exits[index].IsInWall);
        FreeWall? wall = isInWall && gate.Width > gate.Line.Length - SameWidth ? room.Around(gate.Line) : null;
        string subject = Mention(gate, storey);
        ChangeKind kind = gate.Kind == GateKind.Exit ? ChangeKind.WidenExit : ChangeKind.WidenDoor;
        double[] usual = isDoor ? UsualSizes.Doors : UsualSizes.Passages;
        return new Proposal(floor, usual.Above(gate.Width).Select(Size)) { Gates = [gate] };

        (ChangeStep, Relief[]) Size(double width) =>
            width >= gate.Line.Length && wall?.Door(width) is { } line
                ? (
                    floor.Step(kind, subject, new(AlterationKind.Door), line, gate.Width, width),
                    Reliefs([index], width)
                )
                : Passage(subject, [index], width);
    }

    private Proposal OfStretch(List<int> stretch)
    {
        FloorGate first = gates[stretch[0]];
        double length = first.Line.Middle.DistanceTo(gates[stretch[^1]].Line.Middle);
        string name = storey.NameOf(SpaceBefore(first));
        string subject = length < 1 ? $"a narrow place of {name}" : Invariant($"{length:0} m of {name}");
        IEnumerable<double> widths = UsualSizes.Passages.Above(stretch.Min(gate => gates[gate].Width));
        return new Proposal(floor, widths.Select(width => Passage(subject, stretch, width)))
        {
            Gates = [.. stretch.Select(gate => gates[gate])],
        };
    }

    private (ChangeStep, Relief[]) Passage(string subject, List<int> through, double width)
    {
        Segment first = gates[through[0]].Line;
        Vec2 last = gates[through[^1]].Line.Middle;
        Vec2 along = through.Count > 1 ? (last - first.Middle).Unit : first.Direction.Left;
        var line = new Segment(first.Middle - (along * Overshoot), last + (along * Overshoot));
        var alteration = new Alteration(AlterationKind.Passage) { Width = width };
        double was = through.Min(gate => gates[gate].Width);
        return (floor.Step(ChangeKind.WidenPassage, subject, alteration, line, was, width), Reliefs(through, width));
    }

    private Relief[] Reliefs(List<int> widened, double width) =>
        [.. widened.SelectMany(gate => ReliefsOf(floor, gate, width, code))];

    private Space SpaceBefore(FloorGate gate) => storey.SpaceOf(SnappedFloor.From(gate.Passages[0]));

    /// <summary>The straight runs of cross-sections, each in order along it.</summary>
    private IEnumerable<List<int>> Stretches(List<int> sections)
    {
        foreach (var inSpace in sections.GroupBy(section => SpaceBefore(gates[section])))
        {
            List<int> left = [.. inSpace];
            while (left.Count > 0)
            {
                FloorGate seed = gates[left[0]];
                var axis = new Axis(seed.Line.Middle, seed.Line.Direction);
                List<int> run = [.. left.Where(section => IsLike(gates[section], seed, axis)).OrderBy(Along)];
                List<int> stretch = [.. run.TakeWhile(section => Along(section) - Along(run[0]) <= LongestStretch)];
                left.RemoveAll(stretch.Contains);
                yield return stretch;

                double Along(int section) => axis.Local(gates[section].Line.Middle).Y;
            }
        }
    }

    private static bool IsLike(FloorGate section, FloorGate seed, Axis axis) =>
        axis.IsParallel(section.Line, ParallelSine)
        && Math.Abs(section.Width - seed.Width) <= SameWidth
        && Math.Abs(axis.Local(section.Line.Middle).X) <= InLine;
}
