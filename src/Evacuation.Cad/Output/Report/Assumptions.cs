using Evacuation.Cad.Codes;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Output;

/// <summary>The report's table of what a plan rests on.</summary>
internal sealed class Assumptions(PlanSettings settings, CodeTable table, Audience audience)
{
    /// <summary>Major, minor and patch.</summary>
    private const int VersionParts = 3;

    private readonly List<string[]> rows = [];

    public TextTable Table => new(["Item", "Value"], rows);

    public static TextTable Of(SourcePlan plan, Audience audience)
    {
        var assumptions = new Assumptions(plan.Settings, plan.Code, audience);
        assumptions.AddSource(plan);
        assumptions.AddPeople(plan);
        assumptions.AddChoices(plan.Settings.Barriers.Count, plan.Settings.Openings.Count);
        return assumptions.Table;
    }

    /// <summary>The names of the files that a source was read from.</summary>
    public static string FilesOf(Source source)
    {
        var drawing = source as RecognisedDrawing;
        string[] files =
        [
            drawing?.File.FilePath ?? (source as ModelStorey)?.FilePath ?? source.Name,
            .. drawing?.File.XrefPaths ?? [],
        ];
        return string.Join(", ", files.Select(Path.GetFileName));
    }

    /// <summary>What some settings take their people from.</summary>
    public static List<string> PeopleSourcesOf(PlanSettings own)
    {
        var sources = new List<string>();
        if (own.RoomsFile is { } file)
            sources.Add($"rooms from {Path.GetFileName(file)}");
        if (own.Occupancy is { } use)
            sources.Add($"occupancy {use}");
        if (own.People is not null)
            sources.Add("a head count");
        return sources;
    }

    public void Add(string item, Phrase value) => rows.Add([item, value.For(audience)]);

    public void AddFloor(double area) =>
        Add(
            "Floor",
            $"{area:0} m² in cells of {settings.CellSize} m. Furniture is walked over unless it is an obstacle."
        );

    public void AddLayers(IEnumerable<Source> sources)
    {
        var namesByRole =
            from drawing in sources.OfType<RecognisedDrawing>()
            from layer in drawing.Layers
            where layer.Role.IsBarrier() || layer.Role.IsDoorLike()
            orderby layer.Role
            group layer.Name by layer.Role;
        foreach (var names in namesByRole)
            Add($"Layers: {names.Key.Word()}", $"{string.Join(", ", names.Distinct())}");
    }

    /// <param name="queues">A sentence on the room that queues take.</param>
    public void AddFlow(string queues)
    {
        double speed = settings.WalkingSpeed ?? table.Value(RuleNames.Speed);
        double flow = table.Value(RuleNames.Flow);
        double boundaryLayer = table.Value(RuleNames.BoundaryLayer);
        Add(
            "Flow",
            $"Walking at {speed} m/s. A door or corridor passes {flow} people a second for each metre of its width, "
                + $"less {boundaryLayer} m on each side. Flights of steps are slower. "
                + $"Doors side by side share one queue. {queues} {Timing.Caveat}"
        );
    }

    /// <param name="barriers">How many were added by hand.</param>
    /// <param name="openings">The same for openings.</param>
    public void AddChoices(int barriers, int openings)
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
        if (barriers + openings > 0)
        {
            Add("Added by hand", $"{Words.Count(barriers, "barrier")}, {Words.Count(openings, "opening")}");
        }
        Add("Made by", $"Evacuation.Cad {typeof(Assumptions).Assembly.GetName().Version?.ToString(VersionParts)}");
    }

    private void AddSource(SourcePlan plan)
    {
        Add("Drawing", $"{FilesOf(plan.Source)}");
        Add("Unit", $"{plan.Source.UnitName}: {plan.Source.UnitReason}");
        AddFloor(plan.Area);
        AddLayers([plan.Source]);
    }

    private void AddPeople(SourcePlan plan)
    {
        if (plan.People is not { } people)
        {
            Add("People", $"One in every cell, which is the worst case. One passes each lane of an exit in a step.");
            return;
        }

        string sources = string.Join(" and ", PeopleSourcesOf(settings));
        Add("People", $"{people:0}, by {sources}. All set off at once and follow the signs.");
        AddFlow("Queues take no space.");
    }
}
