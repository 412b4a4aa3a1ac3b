using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>Reads the stairs of a file of elements, in either of their forms.</summary>
internal static class StairFeatures
{
    /// <summary>The treads of the stairs among some features, in order. A stair that has none gets a warning.</summary>
    public static List<Ascent> Among(List<ElementFeature> features, ElementsFile file, FindingLog log)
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
}
