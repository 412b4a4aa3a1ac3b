using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;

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
            ? ElementsDrawing.Read(file, features, settings, log)
            : AsGiven(file, features, settings, log);
        return read with { Findings = [.. log.Findings, .. read.Findings] };
    }

    private static Outcome<Source> AsGiven(
        ElementsFile file,
        List<ElementFeature> features,
        PlanSettings settings,
        FindingLog log
    )
    {
        FeatureHandover.ReportUnused(settings, log);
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

        List<Ascent> stairs = StairFeatures.Among(features, file, log);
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
        return FeatureHandover.Read(file, features, settings, closed, stairs.SelectMany(stair => stair.Treads));
    }
}
