using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Cad.Signage;

namespace Evacuation.Cad.Output;

/// <summary>The tables of directions by zone, and of the signs to mount.</summary>
internal static class SignTables
{
    private static readonly (string Name, Func<MountedSign, object?> Value)[] SignColumns =
    [
        ("sign", sign => sign.Id),
        ("zone", sign => sign.Zone),
        ("x", sign => sign.Place.X),
        ("y", sign => sign.Place.Y),
        ("facing", sign => Compass.Point(sign.Sign.Facing)),
        ("facing_deg", sign => sign.Facing),
        ("arrow", sign => sign.Arrow),
        ("iso_7010", sign => sign.IsoCode),
        ("exit", sign => sign.ExitId),
        ("distance_m", sign => Columns.Tenths(sign.Distance)),
        ("mounting", sign => Columns.Word(sign.Sign.Mounting)),
        ("optional", sign => sign.IsOptional ? "yes" : "no"),
    ];

    /// <summary>Only the signs on a building's stairs have words.</summary>
    private static readonly (string Name, Func<MountedSign, object?> Value)[] StoreySignColumns =
    [
        .. SignColumns,
        ("text", sign => sign.Text),
    ];

    /// <summary>All zones, or one.</summary>
    public static CsvTable Signage(SourcePlan plan, string? zone = null)
    {
        IEnumerable<PartRow> rows =
            from storey in plan.Storeys
            from part in storey.Signage.ZoneParts
            let name = storey.Signage.Zones.NameOf(part.Cell)
            where zone is null || name == zone
            select new PartRow(name, storey.Plan, part.Cell, part.Cells);
        return CsvTable.Of(
            rows,
            ("zone", row => row.Zone),
            ("x", row => row.Place.X),
            ("y", row => row.Place.Y),
            ("exit", row => row.Plan.ExitOf(row.Cell).Id),
            ("direction", row => Compass.Point(row.Heading)),
            ("distance_m", row => Columns.Tenths(row.Plan.Routes.Distance[row.Cell])),
            ("bearing_deg", row => Compass.Bearing(row.Heading)),
            ("cells", row => row.Cells),
            ("area_m2", row => Columns.Hundredths(row.Cells * row.Plan.Floor.Frame.CellArea))
        );
    }

    public static CsvTable MountingList(SourcePlan plan, bool isInBuilding = false) =>
        CsvTable.Of(plan.Signs, isInBuilding ? StoreySignColumns : SignColumns);

    /// <summary>A sign's row as the attributes of its block, which has its place already.</summary>
    public static List<(string Tag, string Value)> Attributes(MountedSign sign, bool isInBuilding) =>
        [
            .. from column in isInBuilding ? StoreySignColumns : SignColumns
            where column.Name is not ("x" or "y")
            select (column.Name.ToUpperInvariant(), Invariant($"{column.Value(sign)}")),
        ];

    private sealed record PartRow(string Zone, StoreyPlan Plan, int Cell, int Cells)
    {
        public DrawingPoint Place => Plan.Storey.Scale.Point(Plan.Floor.Centre(Cell));
        public Vec2 Heading => Plan.HeadingOf(Cell);
    }
}
