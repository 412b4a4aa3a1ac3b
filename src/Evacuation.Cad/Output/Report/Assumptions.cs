using Evacuation.Cad.Codes;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Output;

/// <summary>The report's table of what a plan rests on.</summary>
internal sealed class Assumptions(SourcePlan plan, Audience audience)
{
    /// <summary>Major, minor and patch.</summary>
    private const int VersionParts = 3;

    private readonly PlanSettings settings = plan.Settings;
    private readonly List<string[]> rows = [];

    public static TextTable Of(SourcePlan plan, Audience audience)
    {
        var assumptions = new Assumptions(plan, audience);
        assumptions.AddSource();
        assumptions.AddPeople();
        assumptions.AddChoices();
        return new TextTable(["Item", "Value"], assumptions.rows);
    }

    private void Add(string item, Phrase value) => rows.Add([item, value.For(audience)]);

    private void AddSource()
    {
        var drawing = plan.Source as RecognisedDrawing;
        string[] files = [drawing?.File.FilePath ?? plan.Source.Name, .. drawing?.File.XrefPaths ?? []];
        Add("Drawing", $"{string.Join(", ", files.Select(Path.GetFileName))}");
        Add("Unit", $"{plan.Source.UnitName}: {plan.Source.UnitReason}");
        Add(
            "Floor",
            $"{plan.Area:0} m² in cells of {settings.CellSize} m. Furniture is walked over unless it is an obstacle."
        );

        var namesByRole =
            from layer in drawing?.Layers ?? []
            where layer.Role.IsBarrier() || layer.Role.IsDoorLike()
            orderby layer.Role
            group layer.Name by layer.Role;
        foreach (var names in namesByRole)
            Add($"Layers: {names.Key.Word()}", $"{string.Join(", ", names)}");
    }

    private void AddPeople()
    {
        if (plan.People is not { } people)
        {
            Add("People", $"One in every cell, which is the worst case. One passes each lane of an exit in a step.");
            return;
        }

        var sources = new List<string>();
        if (settings.RoomsFile is { } file)
            sources.Add($"rooms from {Path.GetFileName(file)}");
        if (settings.Occupancy is { } use)
            sources.Add($"occupancy {use}");
        if (settings.People is not null)
            sources.Add("a head count");
        Add("People", $"{people:0}, by {string.Join(" and ", sources)}. All set off at once and follow the signs.");

        double speed = settings.WalkingSpeed ?? plan.Code.Value(RuleNames.Speed);
        double flow = plan.Code.Value(RuleNames.Flow);
        double boundaryLayer = plan.Code.Value(RuleNames.BoundaryLayer);
        Add(
            "Flow",
            $"Walking at {speed} m/s. A door or corridor passes {flow} people a second for each metre of its width, "
                + $"less {boundaryLayer} m on each side. Flights of steps are slower. "
                + $"Doors side by side share one queue. Queues take no space. {Timing.Caveat}"
        );
    }

    private void AddChoices()
    {
        if (settings.Code is { } code)
            Add("Code", $"{Path.GetFileName(code)}. Check its figures against the code in force.");
        if (settings.Method == PlanMethod.Nearest)
            Add("Method", $"Everyone to the nearest exit");
        if (settings.ClosedExits.Count > 0)
            Add("Closed exits", $"{string.Join(", ", settings.ClosedExits)}");
        if (settings.KeepsRooms)
            Add("Rooms kept whole", $"Yes, and no room is crossed while a corridor will do");
        if (settings.LongestTravel is { } cap)
            Add("Longest travel", $"{cap} m");
        if (settings.Barriers.Count + settings.Openings.Count > 0)
        {
            Add(
                "Added by hand",
                $"{Words.Count(settings.Barriers.Count, "barrier")}, {Words.Count(settings.Openings.Count, "opening")}"
            );
        }
        Add("Made by", $"Evacuation.Cad {typeof(Assumptions).Assembly.GetName().Version?.ToString(VersionParts)}");
    }
}
