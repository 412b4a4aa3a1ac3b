using Evacuation.Cad.Assessment;
using Evacuation.Cad.Signage;

namespace Evacuation.Cad.Export;

/// <summary>The tables of signs. Scripts depend on the columns, so new ones go at the end.</summary>
internal static class SignTables
{
    private static readonly string[] MountingHeader = ["sign", "zone", "x", "y", "facing", "facing_deg", "arrow", "iso_7010", "exit", "distance_m", "mounting", "optional"];

    /// <summary>All zones, or one.</summary>
    public static void WriteSignage(DrawingPlan plan, Stream stream, string? zone = null) => CsvTable.Write(
        stream,
        ["zone", "x", "y", "exit", "direction", "distance_m", "bearing_deg", "cells", "area_m2"],
        from site in plan.Sites
        from part in site.ZoneParts
        where zone is null || site.Zones.NameOf(part.Cell) == zone
        let place = plan.Survey.Scale.Point(site.Site.Centre(part.Cell))
        let exit = site.Site.Exits[site.ExitOf(part.Cell)]
        let heading = site.Routes.Heading(part.Cell, exit)
        select new object?[]
        {
            site.Zones.NameOf(part.Cell), place.X, place.Y, exit.Id, Compass.Point(heading), Math.Round(site.Routes.Distance[part.Cell], 1),
            Compass.Bearing(heading), part.Cells, Math.Round(part.Cells * site.Site.Frame.CellArea, 2),
        });

    public static void WriteMounting(DrawingPlan plan, Stream stream) => CsvTable.Write(stream, MountingHeader, plan.Signs.Select((sign, i) => Row(sign.Site, sign.Sign, i)));

    /// <summary>A sign's row as the attributes of its block, which has its place already.</summary>
    public static List<(string Tag, string Value)> Attributes(SitePlan site, Sign sign, int index) =>
        [.. MountingHeader.Zip(Row(site, sign, index)).Where(field => field.First is not ("x" or "y")).Select(field => (field.First.ToUpperInvariant(), Invariant($"{field.Second}")))];

    private static object?[] Row(SitePlan site, Sign sign, int index) =>
    [
        Invariant($"S{index + 1}"), site.Zones.NameOf(sign.Cell), site.Site.Scale.Point(sign.Place).X, site.Site.Scale.Point(sign.Place).Y, Compass.Point(sign.Facing), Compass.Bearing(sign.Facing),
        sign.Arrow, sign.Code, site.Site.Exits[site.ExitOf(sign.Cell)].Id, Math.Round(site.Routes.Distance[sign.Cell], 1), sign.Mounting, sign.IsOptional ? "yes" : "no",
    ];
}
