using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources;

namespace Evacuation.Cad.Stacking;

/// <summary>Reads the drawings of a building, each once, with the settings of its storey.</summary>
internal sealed class BuildingReader(ReadingCache cache, CancellationToken cancellation)
{
    /// <summary>Some file system refuses each.</summary>
    private const string BarredInNames = @"/\:*?""<>|";

    /// <summary>For lines that are only compared with each other, before a drawing's unit is known.</summary>
    private static readonly DrawingScale DrawingUnits = new(1);

    private readonly BuildingLog log = new();

    /// <exception cref="BadInputException">A file or a setting cannot be used, or there are too many
    /// storeys.</exception>
    public static BuildingSource Read(BuildingInput input, ReadingCache cache, CancellationToken cancellation) =>
        new BuildingReader(cache, cancellation).Read(input);

    private BuildingSource Read(BuildingInput input)
    {
        BuildingLayout layout = LayoutOf(input);
        var settings = new StoreySettings(layout, input.Settings, input.Drafts);
        string name = CheckedName(input.Name ?? layout.Name ?? StemOf(input.Paths[0]));
        double? height = CheckedHeight(input.StoreyHeight) ?? layout.StoreyHeight;
        CheckCount(layout);
        if (layout.IsOfModel)
        {
            if (height is not null)
                throw Refusal($"The model says how high its storeys are. Leave out the storey height.");

            BuildingSource model = new ModelBuilding(layout, settings).Read(name, cache, cancellation);
            CheckCount(model.Layout);
            return model;
        }

        if (input.Paths is [var only] && !BuildingFile.IsOne(only))
        {
            GivenSettings whole = settings.Of(layout.Storeys[0], isGround: true);
            StoreyDrawing sheet = Drawing(only, whole, whole.Over(settings.ForReading));
            layout = new BuildingLayout(TitledStoreys.Of(layout.Storeys[0], sheet, log));
            CheckCount(layout);
        }

        List<string> names = UniqueNames(layout.Storeys);
        int ground = StoreyOrder.GroundAmong(names);
        ReportOrder(names, settings.HasExitsForGround(layout) ? names[ground] : null);
        return new BuildingSource(name, settings.Building, Sources(layout.Storeys, names, settings, ground))
        {
            Layout = layout,
            StoreyHeight = height,
            Findings = log.Findings,
        };
    }

    private static BuildingLayout LayoutOf(BuildingInput input)
    {
        if (input.Paths.Count == 0)
            throw Refusal($"A building needs at least one drawing.");
        if (input.Paths.Count > 1 && input.Paths.FirstOrDefault(BuildingFile.IsOne) is { } file)
            throw Refusal($"The building file '{file}' names its drawings itself, so give it alone.");

        BuildingLayout? given = input.Paths is [var only] ? BuildingFile.HoldingFor(only, input.Drafts) : null;
        return given ?? new BuildingLayout([.. input.Paths.Select(path => new StoreyEntry(path))]);
    }

    private static BadInputException Refusal(Phrase text) => new(ProblemCodes.BadSetting, text);

    private static string StemOf(string path) => new DrawingFile(path, Subfolder: "").Name;

    private static string CheckedName(string name)
    {
        if (
            name.Trim().Length > 0
            && !name.Any(mark => char.IsControl(mark) || BarredInNames.Contains(mark, StringComparison.Ordinal))
        )
        {
            return name;
        }
        throw Refusal(
            $"The name '{name}' starts those of files, so it cannot be empty or hold any of {BarredInNames}."
        );
    }

    private static double? CheckedHeight(double? height) =>
        height is null or (>= BuildingFile.LowestStorey and <= BuildingFile.HighestStorey)
            ? height
            : throw Refusal(
                $"The storey height must be from {BuildingFile.LowestStorey} to {BuildingFile.HighestStorey} "
                    + $"metres, not {height}."
            );

    private static void CheckCount(BuildingLayout layout)
    {
        if (layout.Storeys.Count > StackedBuilding.MostStoreys)
        {
            throw new BadInputException(
                ProblemCodes.TooLarge,
                $"The building has {layout.Storeys.Count} storeys, and the limit is {StackedBuilding.MostStoreys}."
            );
        }
    }

    /// <summary>A typical floor is called after its file the first time, and then with -2, -3 and so on.</summary>
    private static List<string> UniqueNames(IEnumerable<StoreyEntry> storeys)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        List<string> names = [];
        foreach (string stem in storeys.Select(storey => storey.Name ?? StemOf(storey.Drawing)))
        {
            string name = stem;
            for (int number = 2; !taken.Add(name); number++)
                name = Invariant($"{stem}-{number}");
            names.Add(name);
        }

        return names;
    }

    /// <summary>Lines that were given for a whole drawing belong to the storey in whose region they lie.</summary>
    private static PlanSettings WithinRegion(PlanSettings settings)
    {
        if (settings.Region is not { } region)
            return settings;

        Box box = DrawingUnits.Metres(region).Box;
        return settings with
        {
            Exits = Within(settings.Exits),
            AddedExits = [.. settings.AddedExits.Where(exit => IsWithin(exit.Line))],
            Barriers = Within(settings.Barriers),
            Openings = Within(settings.Openings),
        };

        List<DrawingLine> Within(IEnumerable<DrawingLine> lines) => [.. lines.Where(IsWithin)];

        bool IsWithin(DrawingLine line) => box.Contains(DrawingUnits.Metres(line).Middle);
    }

    private void ReportUnused(List<DrawingLine> lines)
    {
        foreach (DrawingLine line in lines)
        {
            log.Add(
                FindingCodes.StoreysAssumed,
                Severity.Warning,
                $"The exit, barrier or opening {DrawingUnits.Text(DrawingUnits.Metres(line))} lies in no storey's "
                    + $"region, and was not used. Check its coordinates."
            );
        }
    }

    private void ReportOrder(List<string> names, string? groundForExits)
    {
        if (StoreyOrder.FirstOutOfOrder(names) is { } misplaced)
        {
            log.Add(
                FindingCodes.StoreysAssumed,
                Severity.Warning,
                $"By its name, '{misplaced}' is below a storey that comes before it. The storeys were stacked in "
                    + $"the order given, the lowest first."
            );
        }

        if (groundForExits is not null && names.Count > 1)
        {
            log.Add(
                FindingCodes.StoreysAssumed,
                Severity.Info,
                $"'{groundForExits}' was taken as the ground floor, and has the exits that were asked for. Those "
                    + $"of another storey go in its own settings."
            );
        }
    }

    private List<StoreySource> Sources(
        IReadOnlyList<StoreyEntry> storeys,
        List<string> names,
        StoreySettings settings,
        int ground
    )
    {
        List<GivenSettings> given = [.. storeys.Select((storey, i) => settings.Of(storey, isGround: i == ground))];
        List<PlanSettings> all = given.ConvertAll(some => some.Over(settings.ForReading));
        List<PlanSettings> own = all.ConvertAll(WithinRegion);
        ReportUnused([.. all.SelectMany(some => some.Lines).Except(own.SelectMany(some => some.Lines))]);
        string[] ofReading = [.. KnownSettings.OfReading.Select(setting => setting.Name)];
        var drawings = new StoreyDrawing[storeys.Count];

        // A file keeps track of its external references as it is read, so only different files are read side by side.
        var byFile = Enumerable.Range(0, storeys.Count).GroupBy(i => storeys[i].Drawing).ToList();
        SideBySide.Each(byFile.Count, file =>
        {
            foreach (var alike in byFile[file].GroupBy(i => given[i].Only(ofReading).ToString()))
            {
                StoreyDrawing drawing = DrawingOf(alike.First());
                foreach (int storey in alike)
                    drawings[storey] = drawing;
            }
        });
        return [.. storeys.Select(SourceOf)];

        StoreyDrawing DrawingOf(int storey)
        {
            try
            {
                return Drawing(storeys[storey].Drawing, given[storey], own[storey]);
            }
            catch (BadInputException fault)
            {
                throw fault.Within($"On storey '{names[storey]}', in '{storeys[storey].Drawing}':");
            }
        }

        StoreySource SourceOf(StoreyEntry storey, int i) =>
            new(names[i], drawings[i], own[i])
            {
                Elevation = storey.Elevation,
                Axis = storey.Origin is { } origin
                    ? new Axis(drawings[i].Scale.Metres(origin), Vec2.AtAngle(double.DegreesToRadians(storey.Turn)))
                    : null,
                PeopleGroup = settings.PeopleGroupOf(storey),
            };
    }

    private StoreyDrawing Drawing(string path, GivenSettings given, PlanSettings settings)
    {
        cancellation.ThrowIfCancellationRequested();
        Outcome<Source> read = cache.Drawing(path, given, settings);
        return read.Value.Elements is null
            ? throw new BadInputException(read.Problem!)
            : new StoreyDrawing(read, settings, cancellation);
    }
}
