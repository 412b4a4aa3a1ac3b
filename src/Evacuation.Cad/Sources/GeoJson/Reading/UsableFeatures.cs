using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>Picks the features that a plan is made from, and says which of the others were left out, and why.</summary>
internal sealed class UsableFeatures(ElementsFile file, FindingLog log)
{
    /// <summary>In metres. Walls or lines that start this far above each other are on different storeys.</summary>
    private const double LowestStorey = 2;

    /// <param name="features">Those of one storey, or those that belong to none.</param>
    public List<ElementFeature> Among(IEnumerable<ElementFeature> features)
    {
        List<ElementFeature> usable = [.. features];
        foreach (var alike in Take(usable, feature => feature.Kind == FeatureKind.Unread).GroupBy(one => one.Reason))
        {
            string why = alike.Key is null ? "" : $" ({alike.Key})";
            Warn(FindingCodes.ElementNotCut, [.. alike], $"could not be read{why}. Any of them may be a wall.");
        }

        Warn(
            FindingCodes.UnreadableEntities,
            Take(usable, feature => feature.Kind == FeatureKind.Unknown),
            $"were left out, for want of a known kind. The kinds are {FeatureParser.KindNames}."
        );
        Warn(
            FindingCodes.UnreadableEntities,
            Take(usable, feature => FeatureRules.IsShapeless(feature, file.Unit)),
            $"were left out, since the geometry is empty, is 3 km long, or is a doorway that is no line."
        );
        if (file.IsDrawing)
        {
            Warn(
                FindingCodes.UnreadableEntities,
                Take(usable, feature => feature.Kind is not (FeatureKind.Drawn or FeatureKind.Exit)),
                $"were left out. The file has no walls, so only its exits and its lines on layers are read."
            );
        }
        else
        {
            Warn(
                FindingCodes.LayersNotUsed,
                Take(usable, feature => feature.Kind == FeatureKind.Drawn),
                $"were left out. The file has walls, so its bare lines and texts are not read."
            );
        }

        ReportStacked(usable);
        return usable;
    }

    /// <summary>A property that is misspelt would otherwise be lost without a word.</summary>
    public void ReportOtherProperties()
    {
        List<string> names = [.. file.Features.SelectMany(feature => feature.OtherProperties).Distinct()];
        if (file.Features.FirstOrDefault(feature => feature.OtherProperties.Count > 0) is { } first)
        {
            log.Note(
                FindingCodes.UnreadableEntities,
                $"These properties mean nothing here, and were not used: {Words.Some(names)}. "
                    + $"The first is on '{first.Title}'."
            );
        }
    }

    /// <summary>One warning about all of some features, at their places.</summary>
    /// <param name="code">The finding's.</param>
    /// <param name="features">There is no warning if there are none.</param>
    /// <param name="what">The rest of a sentence that starts with their names.</param>
    public void Warn(string code, List<ElementFeature> features, Phrase what)
    {
        if (features.Count == 0)
            return;

        Phrase text = $"The features {Words.Some(features.Select(feature => feature.Title).Distinct())} {what}";
        List<Segment> places =
        [
            .. from feature in features
            where !feature.Figure.IsEmpty
            select Segment.OfPoint(Box.Of(feature.Points).Middle * file.Unit),
        ];
        if (places.Count == 0)
            log.Warn(code, text);
        else
            log.WarnOfPlaces(code, text, places);
    }

    private static List<ElementFeature> Take(List<ElementFeature> features, Predicate<ElementFeature> isTaken)
    {
        List<ElementFeature> taken = features.FindAll(isTaken);
        features.RemoveAll(isTaken);
        return taken;
    }

    private void ReportStacked(List<ElementFeature> features)
    {
        List<(ElementFeature Feature, double Foot)> standing =
        [
            .. from feature in features
            where feature.Kind is FeatureKind.Wall or FeatureKind.Door or FeatureKind.Exit or FeatureKind.Drawn
            let foot = feature.Figure.Coordinates.Min(point => point.Z) * file.Unit
            where double.IsFinite(foot)
            select (feature, foot),
        ];
        double lowest = standing.Select(one => one.Foot).DefaultIfEmpty().Min();
        Warn(
            FindingCodes.StoreysAssumed,
            [.. standing.Where(one => one.Foot - lowest >= LowestStorey).Select(one => one.Feature)],
            $"lie {LowestStorey} m or more above others, and were planned as one floor with them."
        );
    }
}
