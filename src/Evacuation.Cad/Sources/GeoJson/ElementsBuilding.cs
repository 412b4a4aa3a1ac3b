using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>Reads a file of elements as a building, and hands it over for stacking as a model is.</summary>
internal sealed class ElementsBuilding
{
    /// <summary>In metres. A storey that is further below zero is under the ground.</summary>
    private const double DeepestGround = 1;

    private readonly ElementsFile file;
    private readonly List<FeatureStorey> all;

    /// <summary>For what is said of all of it.</summary>
    private readonly FindingLog log;

    /// <summary>Those that have walls, from the lowest up.</summary>
    private readonly List<Storey> storeys = [];

    /// <param name="file">The file.</param>
    /// <param name="mostStoreys">The limit.</param>
    /// <exception cref="BadInputException">Its storeys cannot be used.</exception>
    public ElementsBuilding(ElementsFile file, int mostStoreys)
    {
        this.file = file;
        log = new FindingLog(file.Scale);
        if (file.IsDrawing)
        {
            throw new BadInputException(
                ProblemCodes.BadFile,
                $"The file has lines on layers and no walls, and such lines are read only for a floor alone. Leave "
                    + $"out its storeys and plan it as a floor, or give its walls."
            );
        }

        if (file.Features.Count(feature => feature.Kind == FeatureKind.Storey) > mostStoreys)
            throw new BadInputException(ProblemCodes.TooLarge, $"The file has more than {mostStoreys} storeys.");

        all = FeatureStorey.AllOf(file);
        foreach (FeatureStorey storey in all)
            Add(storey);
        if (storeys.Count == 0)
            throw new BadInputException(ProblemCodes.NoWalls, $"No storey of the file has any walls.");
    }

    /// <param name="groundAmong">Picks the ground floor from names that run from the lowest up.</param>
    /// <param name="settingsOf">Those of a storey, by its name and that of the ground floor.</param>
    /// <param name="cancellation">It throws if this is cancelled.</param>
    /// <exception cref="BadInputException">A setting is wrong.</exception>
    public ReadModel Read(
        Func<List<string>, int> groundAmong,
        Func<string, string, PlanSettings> settingsOf,
        CancellationToken cancellation
    )
    {
        string ground = GroundBy(groundAmong);
        FeatureHandover.ReportUnused(settingsOf(ground, ground), log);
        var usable = new UsableFeatures(file, log);
        usable.ReportOtherProperties();
        List<ElementFeature> ofAll = usable.Among(file.Features.Where(feature => !FeatureStorey.IsOnStorey(feature)));
        var stairs = new FittedStairs(StairFeatures.Among(ofAll, file, log), storeys.ConvertAll(one => one.Area));

        List<MeasuredRun> runs = [];
        foreach (FittedRun run in stairs.Runs)
        {
            if (!run.IsUsable)
                StairFindings.ReportUnused(run, file, StoreyUnder(run.Ascent).Log);
            else if (IsInRegion(run.Foot!) && IsInRegion(run.Head!))
                runs.Add(Measured(run));
        }

        List<Outcome<Source>> read = [];
        foreach (Storey storey in storeys)
        {
            cancellation.ThrowIfCancellationRequested();
            read.Add(Read(storey, new ClosedFloor(storey.Area, read.Count, stairs), settingsOf(storey.Name, ground)));
        }

        // A place means nothing without its storey, and all storeys share their coordinates.
        IEnumerable<Finding> findings = log.Findings.Select(found => found.Place is null ? found : found.On(ground));
        return new ReadModel(read, runs, [.. findings]) { Names = [.. all.Select(one => one.Name)], Ground = ground };

        bool IsInRegion(RunEnd end) =>
            settingsOf(storeys[end.Storey].Name, ground).Region is not { } region
            || file.Scale.Metres(region).Box.Contains(file.World(end.Step).Box);
    }

    private void Add(FeatureStorey storey)
    {
        bool hasWalls = storey.Features.Exists(feature => feature.IsFabric);
        FindingLog own = hasWalls ? new FindingLog(file.Scale) : log;
        List<ElementFeature> features = new UsableFeatures(file, own).Among(storey.Features);
        if (hasWalls)
        {
            var area = new StoreyArea(file, features, storey.Elevation, isLowest: storeys.Count == 0);
            storeys.Add(new Storey(storey.Name, features, area, own));
        }
        else if (features.Exists(feature => feature.IsDoorway || feature.Kind == FeatureKind.Room))
        {
            log.Warn(
                FindingCodes.RoomWithoutFloor,
                $"Storey '{storey.Name}' has doors or rooms but no walls, so nobody there is planned."
            );
        }
        else
        {
            log.Note(FindingCodes.StoreysAssumed, $"Storey '{storey.Name}' has no walls, and was left out.");
        }
    }

    private string GroundBy(Func<List<string>, int> groundAmong)
    {
        IEnumerable<Storey> likely = storeys.Where(storey => storey.Area.Elevation >= -DeepestGround);
        List<string> names = [.. likely.DefaultIfEmpty(storeys[^1]).Select(storey => storey.Name)];
        string ground = names[groundAmong(names)];
        if (storeys.Count > 1)
        {
            log.Note(
                FindingCodes.StoreysAssumed,
                $"'{ground}' was taken as the ground floor. Only there can outer doors be assumed as exits."
            );
        }

        return ground;
    }

    private Storey StoreyUnder(Ascent ascent) =>
        storeys.FindLast(storey => storey.Area.Elevation <= ascent.Low) ?? storeys[0];

    private MeasuredRun Measured(FittedRun run)
    {
        var (ascent, foot, head) = (run.Ascent, run.Foot!, run.Head!);
        double rise = storeys[head.Storey].Area.Elevation - storeys[foot.Storey].Area.Elevation;
        StairFindings.ReportUsed(run, rise, file, storeys[foot.Storey].Log);
        Vec2[] outline = file.World(ascent.Area.Hull);
        return new MeasuredRun(InWorld(foot), InWorld(head), ascent.Width, rise, ascent.Risers, outline)
        {
            IsSpiral = ascent.IsSpiral,
            Name = ascent.Feature.Name,
        };

        RunEnd InWorld(RunEnd end) => end with { Step = file.World(end.Step) };
    }

    private Outcome<Source> Read(Storey storey, ClosedFloor closed, PlanSettings settings)
    {
        ReportFloor(storey, closed.OtherVoids);
        Outcome<Source> read = FeatureHandover.Read(file, storey.Features, settings, closed.Area, closed.Steps);
        var source = new ModelStorey(storey.Name, file.FilePath, storey.Area.Elevation, [.. SectionOf(storey, closed)])
        {
            Scale = file.Scale,
            UnitReason = read.Value.UnitReason,
            Elements = read.Value.Elements,
        };
        return new Outcome<Source>(source, [.. storey.Log.Findings, .. read.Findings]);
    }

    private void ReportFloor(Storey storey, Footprint voids)
    {
        if (!storey.Area.HasSlabs && storey != storeys[0])
        {
            storey.Log.Note(
                FindingCodes.FloorAssumed,
                $"Storey '{storey.Name}' has no slabs, so it was taken to have floor everywhere but over its stairs. "
                    + $"If it has a void, give its slabs."
            );
        }

        if (voids.IsEmpty)
            return;

        storey.Log.AddArea(
            FindingCodes.RoomWithoutFloor,
            Severity.Warning,
            $"No slab covers {voids.Area:0.#} m² within the walls of '{storey.Name}'. It was taken as a void, so "
                + $"nobody there is planned, and nobody crosses it.",
            [.. voids.Pieces().OrderByDescending(piece => piece.Area).Select(piece => file.World(piece.Inside))],
            voids.Area,
            [.. voids.Rings.Select(file.World)]
        );
    }

    private IEnumerable<SectionLine> SectionOf(Storey storey, ClosedFloor closed)
    {
        foreach (ElementFeature feature in storey.Features.Where(feature => feature.Figure.NumPoints > 1))
        {
            foreach (Vec2[] line in FeatureFloor.LinesOf(feature))
                yield return new SectionLine(SectionKindOf(feature), file.World(file.Local(line)), IsClosed: false);
        }

        IEnumerable<StairTread> treads = closed.Flights.SelectMany(flight => flight.Treads).Concat(closed.Steps);
        foreach (Vec2[] ring in treads.SelectMany(tread => tread.Area.Rings))
            yield return new SectionLine(SectionKind.Stair, file.World(ring), IsClosed: true);
    }

    private static SectionKind SectionKindOf(ElementFeature feature) =>
        feature.Kind switch
        {
            FeatureKind.Window or FeatureKind.Glazing => SectionKind.Glazing,
            FeatureKind.Column => SectionKind.Column,
            FeatureKind.Obstacle or FeatureKind.Railing => SectionKind.Railing,
            FeatureKind.Door or FeatureKind.Exit => SectionKind.Door,
            FeatureKind.Room => SectionKind.Room,
            FeatureKind.Floor => SectionKind.FloorEdge,
            _ => SectionKind.Wall,
        };

    /// <summary>A storey that is planned, with its usable features and what has been found about it.</summary>
    private sealed record Storey(string Name, List<ElementFeature> Features, StoreyArea Area, FindingLog Log);
}
