using Evacuation.Cad.Elements;
using Evacuation.Cad.People;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>The table of a model's rooms. A copy of it serves as a rooms file.</summary>
internal static class RoomLoads
{
    /// <summary>Null if the building has no rooms from a model.</summary>
    public static CsvTable? Of(StackPlan plan)
    {
        List<Row> rows =
        [
            .. from storey in plan.Storeys
            from planned in storey.Plan?.Storeys ?? []
            from own in ModelRooms.On(planned.Storey)
            select new Row(storey.Name, planned, own.Room, own.Cells),
        ];
        if (rows.Count == 0)
            return null;

        bool arePeopleGiven = plan.Storeys.Any(storey => storey.Level.Source.Settings.CountsPeople);
        return CsvTable.Of(
            rows,
            ("storey", row => row.Storey),
            ("number", row => row.Room.Facts!.Number),
            ("room", row => row.Room.Facts!.Name),
            ("guid", row => row.Room.Origin),
            ("area_m2", row => Columns.Hundredths(row.Cells.Length * row.Planned.Storey.Frame.CellArea)),
            ("people", row => Columns.Hundredths(row.Cells.Sum(cell => row.Planned.Plan.Timing!.PeopleByCell[cell]))),
            ("assumed", row =>
                arePeopleGiven
                    ? null
                    : RoomSuggestion.For(row.Room.Facts!, plan.Code)?.Reason
                        ?? $"the use '{BuildingOccupants.UsualUse}'"
            ),
            ("leaves_by", row => string.Join(' ', ExitsOf(row).Select(exit => row.Planned.Storey.Exits[exit].Id))),
            ("ends_at", row =>
                string.Join(' ', ExitsOf(row).Select(exit => plan.FinalExit(row.Planned, exit).Name).Distinct())
            )
        );
    }

    private static IEnumerable<int> ExitsOf(Row row) =>
        row.Cells.Select(row.Planned.Plan.ExitIndexOf).Distinct().Order();

    private sealed record Row(string Storey, PlannedStorey Planned, RoomOutline Room, int[] Cells);
}
