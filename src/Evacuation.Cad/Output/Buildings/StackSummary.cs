using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Stacking;
using static Evacuation.Cad.Output.ConsoleSummary;

namespace Evacuation.Cad.Output;

/// <summary>What the command tells a person about how a building was stacked.</summary>
internal static class StackSummary
{
    public static List<SummaryPart> Of(StackedBuilding building, string input)
    {
        List<SummaryPart> parts =
        [
            BuildingSummary.Heading(building, input),
            building.Source.Model is null
                ? new SummaryTable(Storeys(building), TextColumns: 3)
                : new SummaryTable(StoreysOfModel(building), TextColumns: 2),
            new SummaryTable(Stairs(building), TextColumns: 4),
        ];
        IReadOnlyList<ExitCandidate> candidates = StackFacts.Candidates(building);
        Level ground = building.Ground;
        if (candidates.Count > 0)
            parts.Add(Line($"Openings on '{ground.Name}' that may be exits:"));
        parts.AddRange(candidates.Select((candidate, position) => Line(candidate.Row(position, ground.Scale))));
        parts.AddRange(BuildingSummary.Findings(building.Findings, building));
        parts.Add(Readiness(building.Problem));
        return parts;
    }

    private static TextTable Storeys(StackedBuilding building)
    {
        return new TextTable(
            ["Storey", "Drawing", "Exits", "Elevation", "Indoors", "Origin", "Turn"],
            [.. building.Storeys.Select(Row)]
        );

        string[] Row(StackedStorey storey) =>
            TextTable.Row(
                $"{storey.Name}",
                $"{Path.GetFileName(StackFacts.EntryOf(storey, building).Drawing)}",
                $"{ExitsOf(storey)}",
                $"{storey.Elevation:0.00} m",
                $"{storey.IndoorArea:0} m²",
                $"{storey.Level.Scale.Text(storey.Level.Axis.Origin)}",
                $"{StackFacts.TurnOf(storey.Level):0.##}°"
            );
    }

    private static TextTable StoreysOfModel(StackedBuilding building)
    {
        return new TextTable(["Storey", "Exits", "Floor at", "Indoors"], [.. building.Storeys.Select(Row)]);

        static string[] Row(StackedStorey storey) =>
            TextTable.Row(
                $"{storey.Name}",
                $"{ExitsOf(storey)}",
                $"{storey.Elevation:0.00} m",
                $"{storey.IndoorArea:0} m²"
            );
    }

    private static string ExitsOf(StackedStorey storey)
    {
        if (storey.Exits.Any())
            return Words.Some(storey.Exits.Select(exit => exit.Id));
        return storey.HasWayOut ? "by the stairs" : "no way out";
    }

    private static TextTable Stairs(StackedBuilding building)
    {
        return new TextTable(
            ["Stair", "From", "To", "Kind", "Width", "Foot", "Head"],
            [.. building.Stairs.Select(Row)]
        );

        static string Risers(Stairway stair) =>
            StackFacts.RisersOf(stair) is { } count
                ? Invariant($", {count} risers of {StackFacts.HighestRiserOf(stair)} mm")
                : "";

        static string[] Row(Stairway stair) =>
            TextTable.Row(
                $"{stair.Name}",
                $"{stair.From.Name}",
                $"{stair.To.Name}",
                $"{StackFacts.KindOf(stair)}{Risers(stair)}",
                $"{stair.Width:0.00} m",
                $"{stair.From.Scale.Text(StackFacts.FootOf(stair))}",
                $"{stair.From.Scale.Text(StackFacts.HeadOf(stair))}"
            );
    }
}
