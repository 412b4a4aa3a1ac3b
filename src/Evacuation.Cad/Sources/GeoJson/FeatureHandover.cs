using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>Hands the features of a floor or a storey to the reader of a host's elements.</summary>
internal static class FeatureHandover
{
    /// <summary>The settings about a drawing's layers and unit mean nothing for a model's elements.</summary>
    public static void ReportUnused(PlanSettings settings, FindingLog log)
    {
        if (settings.GivesRolesOrUnit || settings.IgnoredLayers.Count > 0)
        {
            log.Warn(
                FindingCodes.LayersNotUsed,
                $"The file states its unit and what each element is, so no setting for a unit or for layers was used."
            );
        }
    }

    /// <summary>What that reader makes of them, with the areas that are no floor and the treads that are.</summary>
    public static Outcome<Source> Read(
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
}
