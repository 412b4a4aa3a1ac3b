using Evacuation.Cad.Codes;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>The report's table of what a building's plan rests on.</summary>
internal sealed class BuildingAssumptions(StackPlan plan, Audience audience)
{
    private readonly Assumptions rows = new(plan.Settings, plan.Code, audience);

    public TextTable Write()
    {
        List<StoreyDrawing> drawings = [.. plan.Storeys.Select(storey => storey.Level.Drawing).Distinct()];
        AddByStorey(plan.Building.Source.Model is null ? "Drawing" : "Model", plan.Storeys, storey =>
            Assumptions.FilesOf(storey.Understanding.Source)
        );
        AddByStorey("Unit", plan.Storeys, storey => storey.Understanding.Source.UnitName);
        rows.AddFloor(plan.Storeys.Sum(storey => storey.Area));
        rows.AddLayers(drawings.Select(drawing => drawing.Read.Value));
        AddByStorey("Height to the next storey", [.. plan.Storeys.SkipLast(1)], HeightOf);
        rows.Add("People", $"{plan.People:0}. On all storeys they set off at once, and follow the signs.");
        AddByStorey("People by", plan.Storeys, PeopleOf);
        rows.AddFlow("Queues take no room on floors.");
        AddStairs();
        rows.AddChoices(
            drawings.Sum(drawing => drawing.Settings.Barriers.Count),
            drawings.Sum(drawing => drawing.Settings.Openings.Count)
        );
        return rows.Table;
    }

    private string PeopleOf(StoreyResult storey)
    {
        List<string> sources = Assumptions.PeopleSourcesOf(storey.Understanding.Settings);
        if (sources.Count > 0)
            return string.Join(" and ", sources);
        if (storey.People + storey.StrandedPeople == 0)
            return "none given, so empty";
        return plan.Building.Source.Model is null
            ? "none given, so taken as offices"
            : "none given, so from the model's rooms, or else as offices";
    }

    private string HeightOf(StoreyResult storey) =>
        Invariant($"{plan.Storeys[storey.Level.Index + 1].Elevation - storey.Elevation:0.##} m");

    /// <summary>One row, which names the storeys only where they differ.</summary>
    private void AddByStorey(string item, IReadOnlyList<StoreyResult> storeys, Func<StoreyResult, string> valueOf)
    {
        List<IGrouping<string, Level>> alike = [.. storeys.GroupBy(valueOf, storey => storey.Level)];
        IEnumerable<string> values = alike.Select(same =>
            alike.Count == 1 ? same.Key : $"{same.Key} ({StoreyList.Of(same)})"
        );
        if (alike.Count > 0)
            rows.Add(item, $"{string.Join("; ", values)}");
    }

    private void AddStairs()
    {
        double speed = Pace.StairSpeed(plan.Settings, plan.Code);
        double boundaryLayer = plan.Code.Value(RuleNames.BoundaryLayer);
        rows.Add(
            "Stairs",
            $"Walking at {speed:0.##} m/s along the flights and landings, down or up. A stair passes "
                + $"{Pace.StairFlow(plan.Code)} people a second for each metre of its width, less {boundaryLayer} m "
                + $"on each side. Queues take room on stairs, at {StairPace.QueueDensity} people per m², and streams "
                + $"merge on a landing in equal shares. Lifts are no way out."
        );
    }
}
