using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>Reads a file of elements that has no storeys as one floor.</summary>
internal static class ElementsFloor
{
    /// <exception cref="BadInputException">It is a building, or a setting is wrong.</exception>
    public static Outcome<Source> Read(ElementsFile file, PlanSettings settings)
    {
        if (file.Has(FeatureKind.Storey))
        {
            throw new BadInputException(
                ProblemCodes.BadFile,
                $"A file with storeys is a whole building. Plan it with BuildingPlanner."
            );
        }

        if (file.Features.FirstOrDefault(feature => feature.Storey is not null) is { } stray)
            throw stray.Refusal($"is on the storey '{stray.Storey}', but the file has no storeys.");

        var log = new FindingLog(file.Scale);
        var usable = new UsableFeatures(file, log);
        usable.ReportOtherProperties();
        List<ElementFeature> features = usable.Among(file.Features);
        Outcome<Source> read = file.IsDrawing
            ? Recognised(file, features, settings, log)
            : AsGiven(file, features, settings, log);
        return read with { Findings = [.. log.Findings, .. read.Findings] };
    }

    /// <summary>The settings about a drawing's layers and unit mean nothing for a model's elements.</summary>
    public static void ReportUnused(PlanSettings settings, FindingLog log)
    {
        IReadOnlyList<string>[] layers =
        [
            settings.WallLayers,
            settings.GlazingLayers,
            settings.DoorLayers,
            settings.ObstacleLayers,
            settings.IgnoredLayers,
        ];
        if (layers.Any(some => some.Count > 0) || settings.LayerRoles.Count > 0 || settings.MetresPerUnit is not null)
        {
            log.Warn(
                FindingCodes.LayersNotUsed,
                $"The file states its unit and what each element is, so no setting for a unit or for layers was used."
            );
        }
    }

    /// <summary>What a host's reader makes of some features, and what cannot be handed over to it.</summary>
    public static Outcome<Source> Handed(
        ElementsFile file,
        IReadOnlyList<ElementFeature> features,
        PlanSettings settings,
        Footprint closed,
        IEnumerable<StairTread> treads
    )
    {
        Outcome<Source> read = HostReader.Read(new FeatureFloor(file, features), settings);
        StoreyElements elements = read.Value.Elements!;
        Box? region = settings.Region is { } corners ? file.Scale.Metres(corners).Box : null;
        IEnumerable<Tread> steps = treads.Select(tread => new Tread(file.World(tread.Strip.CentreLine), Origin: null));
        elements = elements with
        {
            Barriers = [.. elements.Barriers, .. ClosedFloor.Round(closed, file).Where(IsInRegion)],
            Treads = [.. steps.Where(IsInRegion)],
        };
        return read with { Value = read.Value with { Elements = elements, UnitReason = $"the file says so" } };

        bool IsInRegion(IHasLine item) => region?.Overlaps(item.Line.Box) ?? true;
    }

    private static Outcome<Source> AsGiven(
        ElementsFile file,
        List<ElementFeature> features,
        PlanSettings settings,
        FindingLog log
    )
    {
        ReportUnused(settings, log);
        var usable = new UsableFeatures(file, log);
        usable.Warn(
            FindingCodes.PeopleAssumed,
            features.FindAll(room =>
                room.Kind == FeatureKind.Room && (room.People is not null || room.Use is not null)
            ),
            $"have people or a use, which count only in a building. Give the file a storey, or plan it as a building."
        );
        usable.Warn(
            FindingCodes.FloorAssumed,
            features.FindAll(feature => feature.Kind == FeatureKind.Floor),
            $"are slabs, which count only above the lowest storey of a building. Give each void as an obstacle."
        );

        List<Ascent> stairs = StairsAmong(features, file, log);
        List<FittedRun> flights = [.. stairs.Select(stair => new FittedRun(stair, Foot: null, Head: null))];
        flights.RemoveAll(flight => flight.IsMereSteps);
        foreach (FittedRun flight in flights)
        {
            log.Note(
                FindingCodes.StairLeadsNowhere,
                $"The file has no storeys, so stair '{flight.Ascent.Feature.Title}' is only in the way.",
                file.World(flight.Ascent.Treads[0].Middle)
            );
        }

        Footprint closed = flights.Select(flight => flight.Ascent.Area).Union().WithoutGaps(Body.NarrowestWay);
        return Handed(file, features, settings, closed, stairs.SelectMany(stair => stair.Treads));
    }

    /// <summary>The treads of the stairs among some features, in order. A stair that has none gets a warning.</summary>
    public static List<Ascent> StairsAmong(List<ElementFeature> features, ElementsFile file, FindingLog log)
    {
        List<ElementFeature> stairs = features.FindAll(feature => feature.Kind == FeatureKind.Stair);
        ILookup<bool, ElementFeature> byHasTreads = stairs.ToLookup(stair => stair.Polygons.Any());
        var (chains, bare) = TreadChains.Of(file, byHasTreads[true]);
        foreach (ElementFeature line in byHasTreads[false])
        {
            if (WalkingLine.Of(file, line) is { } ascent)
                chains.Add(ascent);
            else
                bare.Add(line);
        }

        new UsableFeatures(file, log).Warn(
            FindingCodes.StairLeadsNowhere,
            bare,
            $"were left out, being stairs that are too steep, too narrow or covered by another. Nobody takes them, "
                + $"and people may be led across them."
        );
        return chains;
    }

    /// <summary>The unit is checked against the lines, as a header's is: an import often gets it wrong.</summary>
    private static Outcome<Source> Recognised(
        ElementsFile file,
        List<ElementFeature> features,
        PlanSettings settings,
        FindingLog log
    )
    {
        var drawing = new LooseDrawing(file.Unit);
        foreach (ElementFeature feature in features.Where(feature => feature.Kind == FeatureKind.Drawn))
        {
            if (feature.Text is { } text)
                drawing.AddText(feature.Layer!, text, feature.Points[0]);
            foreach (Vec2[] line in feature.Lines)
                drawing.AddLine(feature.Layer!, line);
        }

        log.Note(
            FindingCodes.WallsByShape,
            $"The file's lines were recognised as a drawing's are. If they were imported, check that no wall was lost."
        );
        if (drawing.LayersOfLines == 1)
        {
            log.Warn(
                FindingCodes.WallsByShape,
                $"All lines are on one layer, so furniture may have been taken for walls, and too few people placed. "
                    + $"Import the drawing with its layers."
            );
        }

        Outcome<Source> read = DrawingReader.Recognise(drawing.ToFile(file.FilePath), settings);
        Source source = read.Value with { Name = file.Name };
        if (source.Elements is not { } elements || settings.Exits.Count > 0)
            return read with { Value = source };

        // Of two marks of one exit the first counts, and a feature is surer than a line on a layer.
        double unit = source.Scale.MetresPerUnit;
        Box? region = settings.Region is { } corners ? source.Scale.Metres(corners).Box : null;
        IEnumerable<ExitMark> exits =
            from exit in features
            where exit.Kind == FeatureKind.Exit
            let line = new Segment(exit.Strip.CentreLine.A * unit, exit.Strip.CentreLine.B * unit)
            where region?.Contains(line.Middle) ?? true
            select new ExitMark(exit.Name ?? "", line, exit.Id);
        return read with { Value = source with { Elements = elements with { Exits = [.. exits, .. elements.Exits] } } };
    }
}
