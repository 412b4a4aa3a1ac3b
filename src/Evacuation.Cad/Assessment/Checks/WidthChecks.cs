using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Assessment;

/// <summary>Checks that exits, doors, corridors and flights are wide enough: for their people, and at all.</summary>
internal sealed class WidthChecks(StoreyPlan plan, Timing timing, CodeTable table, CheckList list)
{
    public const string ExitWidth = "exit-width";
    public const string ExitLoss = "exit-loss";
    public const string DoorWidth = "door-width";
    public const string MinWidth = "min-width";
    private const double MillimetresPerMetre = 1000;

    private readonly Storey storey = plan.Storey;

    /// <summary>Every exit, and each other gate that the plan sends anyone through.</summary>
    private readonly List<(FloorGate Gate, double People)> used =
    [
        .. plan
            .Gates.Zip(timing.Served, (gate, people) => (Gate: gate, People: Math.Round(people)))
            .Where(use => use.People > 0 || use.Gate.Kind == GateKind.Exit),
    ];

    public void Run(List<FloorPart> parts)
    {
        if ((table.Find(RuleNames.WidthPerPerson) ?? table.Find(RuleNames.Width)) is { } rule)
        {
            list.AtLeast(ExitWidth, "people", parts.Select(part => AllExits(part, rule)));
            CheckLoss(parts);
            list.AtLeast(DoorWidth, "people", WorstInEachPlace(gate => ForItsPeople(gate.Gate, gate.People, rule)));
        }
        else
        {
            foreach (string name in (string[])[ExitWidth, ExitLoss, DoorWidth])
                list.LacksRule(name, RuleNames.WidthPerPerson);
        }

        list.AtLeast(MinWidth, "m", WorstInEachPlace(gate => AtAll(gate.Gate, gate.People)));
        if (table.Find(RuleNames.LeastDoor) is null)
        {
            list.LacksRule(MinWidth, RuleNames.LeastDoor);
        }
        else if (table.Find(RuleNames.LeastCorridor) is null && used.Exists(use => IsAlong(use.Gate)))
        {
            list.NotChecked(
                MinWidth,
                $"The table has no rule {RuleNames.LeastCorridor}, so corridors were held only to the width of a door."
            );
        }
    }

    /// <summary>The people that a stair of some width may serve.</summary>
    public static double StairCapacity(double metres, CodeRule perPerson) =>
        Math.Floor(Millimetres(metres) / perPerson.Value);

    /// <summary>Whether people walk along it, and do not just pass through.</summary>
    private static bool IsAlong(FloorGate gate) => gate.IsAlongCorridor || gate.IsStair || gate.Kind == GateKind.Flight;

    /// <summary>A corridor has many cross-sections, and its worst stands for them.</summary>
    private IEnumerable<Measurement> WorstInEachPlace(Func<(FloorGate Gate, double People), Measurement?> measure) =>
        from use in used
        let measurement = measure(use)
        where measurement is not null
        group measurement by use.Gate.IsAlongCorridor
            ? storey.SpaceOf(SnappedFloor.From(use.Gate.Passages[0])).Id
            : use.Gate.Name into place
        select place.MinBy(measurement => measurement.Figure / measurement.Limit);

    private Measurement AllExits(FloorPart part, CodeRule rule)
    {
        double capacity = CapacityOf(part.Exits);
        Segment widest = storey.Exits[part.Exits.MaxBy(exit => plan.Gates[exit].Width)].Line;
        return new Measurement(
            rule,
            widest,
            capacity,
            part.People,
            $"The exits are wide enough for {capacity} people, and {part.People} use them."
        );
    }

    /// <summary>One fire blocks all the doors of a bank.</summary>
    private void CheckLoss(List<FloorPart> parts)
    {
        if (table.Find(RuleNames.ShareLeft) is not { } share)
        {
            list.LacksRule(ExitLoss, RuleNames.ShareLeft);
            return;
        }

        list.AtLeast(
            ExitLoss,
            "people",
            from part in parts
            let banks = part.Exits.GroupBy(storey.BankOf).ToList()
            where banks.Count > 1
            let lost = banks.MaxBy(CapacityOf)!
            let rest = CapacityOf(part.Exits) - CapacityOf(lost)
            let needed = Math.Ceiling(share.Value * part.People)
            let names = string.Join(" and ", lost.Select(exit => $"'{storey.Exits[exit].Id}'"))
            select new Measurement(
                share,
                storey.Exits[lost.Key].Line,
                rest,
                needed,
                $"Without exit {names} the rest are wide enough for {rest} people, and must be for {needed}."
            )
        );
    }

    private Measurement? ForItsPeople(FloorGate gate, double people, CodeRule rule)
    {
        // A stair between storeys has a check of its own.
        if (people == 0 || gate.IsStair)
            return null;

        CodeRule? stair = StairRuleFor(gate);
        double capacity = Capacity(gate);
        return new Measurement(
            stair ?? rule,
            gate.Line,
            capacity,
            people,
            $"{gate.Name}, {gate.Width:0.00} m, is wide enough for {capacity} people, and this plan sends {people} "
                + $"through it."
        );
    }

    private Measurement? AtAll(FloorGate gate, double people)
    {
        CodeRule? corridor = IsAlong(gate) ? table.Band(RuleNames.LeastCorridor, people) : null;
        if ((corridor ?? table.Find(RuleNames.LeastDoor)) is not { } rule)
            return null;

        double width = Millimetres(gate.Width) / MillimetresPerMetre;
        double least = rule.Value / MillimetresPerMetre;
        return new Measurement(
            rule,
            gate.Line,
            width,
            least,
            $"{gate.Name} is {width:0.000} m wide, and must be at least {least:0.000} m."
        );
    }

    private static double Millimetres(double metres) => Math.Round(metres * MillimetresPerMetre);

    private double CapacityOf(IEnumerable<int> exits) => exits.Sum(exit => Capacity(plan.Gates[exit]));

    private CodeRule? StairRuleFor(FloorGate gate) =>
        gate.IsStair || gate.Kind == GateKind.Flight ? table.Find(RuleNames.StairWidthPerPerson) : null;

    private double Capacity(FloorGate gate) =>
        StairRuleFor(gate) is { } rule ? StairCapacity(gate.Width, rule) : Capacity(gate.Width);

    /// <summary>
    /// The people that a width may serve: by the table's bands, and past the last by the width for each.
    /// </summary>
    private double Capacity(double metres)
    {
        double millimetres = Millimetres(metres);
        List<CodeRule> bands = table.Bands(RuleNames.Width);
        double byBand = bands.LastOrDefault(band => millimetres >= band.Value)?.MostPeople ?? 0;
        if (double.IsInfinity(byBand))
            byBand = Math.Round(timing.People);

        bool isPastAllBands = bands.TrueForAll(band => millimetres >= band.Value);
        if (!isPastAllBands || table.Find(RuleNames.WidthPerPerson) is not { } each)
            return byBand;
        return Math.Max(byBand, Math.Floor(millimetres / each.Value));
    }
}
