using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>A storey of a file of elements.</summary>
/// <param name="Name">Unique in the file.</param>
/// <param name="Elevation">In metres.</param>
/// <param name="Features">Those that are on it, but for its stairs.</param>
internal sealed record FeatureStorey(string Name, double Elevation, List<ElementFeature> Features)
{
    /// <summary>
    /// A file's storeys, from the lowest up. One that has none is a storey at zero, and is called as the file is.
    /// </summary>
    /// <exception cref="BadInputException">Two storeys are alike, or a feature is on none.</exception>
    public static List<FeatureStorey> AllOf(ElementsFile file)
    {
        List<FeatureStorey> storeys = [];
        foreach (ElementFeature given in file.Features.Where(feature => feature.Kind == FeatureKind.Storey))
        {
            var storey = new FeatureStorey(given.Name!, given.Elevation!.Value * file.Unit, []);
            if (storeys.Exists(other => other.IsCalled(storey.Name)))
                throw given.Refusal($"is a second storey called '{storey.Name}'. Give each a name of its own.");
            if (storeys.Find(other => Math.Abs(other.Elevation - storey.Elevation) <= Heights.Step) is { } twin)
            {
                throw given.Refusal(
                    $"is the storey '{storey.Name}', at the height of '{twin.Name}'. Give each its own elevation."
                );
            }

            storeys.Add(storey);
        }

        if (storeys.Count == 0)
            storeys.Add(new FeatureStorey(file.Name, 0, []));
        foreach (ElementFeature feature in file.Features.Where(IsOnStorey))
            StoreyOf(feature, storeys).Features.Add(feature);
        return [.. storeys.OrderBy(storey => storey.Elevation)];
    }

    /// <summary>A stair's heights tell its storeys, and what is not used need name none.</summary>
    public static bool IsOnStorey(ElementFeature feature) =>
        feature.Kind switch
        {
            FeatureKind.Storey or FeatureKind.Stair => false,
            FeatureKind.Unread or FeatureKind.Unknown or FeatureKind.Drawn => feature.Storey is not null,
            _ => true,
        };

    private static FeatureStorey StoreyOf(ElementFeature feature, List<FeatureStorey> storeys)
    {
        if (feature.Storey is null && storeys is [var only])
            return only;

        string all = Words.Some(storeys.Select(storey => storey.Name));
        return storeys.Find(storey => storey.IsCalled(feature.Storey))
            ?? throw feature.Refusal($"needs a 'storey' that is one of {all}.");
    }

    private bool IsCalled(string? name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
