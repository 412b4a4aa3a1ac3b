using Evacuation.Cad.Signage;

namespace Evacuation.Cad.Export;

/// <summary>The tables of signs. Scripts depend on the columns, so new ones go at the end.</summary>
internal static class SignTables
{
    private static readonly string[] MountingHeader =
    [
        "sign",
        "zone",
        "x",
        "y",
        "facing",
        "facing_deg",
        "arrow",
        "iso_7010",
        "exit",
        "distance_m",
        "mounting",
        "optional",
    ];

    /// <summary>All zones, or one.</summary>
    public static void WriteSignage(DrawingPlan plan, Stream stream, string? zone = null) =>
        CsvTable.Write(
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
                site.Zones.NameOf(part.Cell),
                place.X,
                place.Y,
                exit.Id,
                Compass.Point(heading),
                Math.Round(site.Routes.Distance[part.Cell], 1),
                Compass.Bearing(heading),
                part.Cells,
                Math.Round(part.Cells * site.Site.Frame.CellArea, 2),
            }
        );

    public static void WriteMounting(DrawingPlan plan, Stream stream) =>
        CsvTable.Write(stream, MountingHeader, plan.Signs.Select(Row));

    /// <summary>A sign's row as the attributes of its block, which has its place already.</summary>
    public static List<(string Tag, string Value)> Attributes(MountedSign sign) =>
        [
            .. MountingHeader
                .Zip(Row(sign))
                .Where(field => field.First is not ("x" or "y"))
                .Select(field => (field.First.ToUpperInvariant(), Invariant($"{field.Second}"))),
        ];

    private static object?[] Row(MountedSign sign) =>
        [
            sign.Id,
            sign.Zone,
            sign.Place.X,
            sign.Place.Y,
            Compass.Point(sign.Sign.Facing),
            sign.Facing,
            sign.Arrow,
            sign.IsoCode,
            sign.ExitId,
            Math.Round(sign.Distance, 1),
            sign.Sign.Mounting,
            sign.IsOptional ? "yes" : "no",
        ];
}
