namespace Evacuation.Cad.Snapping;

/// <summary>Snaps barriers to a grid by exact tests of passages against lines, in linear time.</summary>
internal static class GridSnapper
{
    /// <summary>
    /// On a fine grid a barrier takes no cell whose centre is further from it than this share of a cell.
    /// </summary>
    private const double MostClearanceInCells = 0.25;

    /// <param name="frame">Where the grid lies.</param>
    /// <param name="barriers">What nobody may cross.</param>
    /// <param name="notFloor">Squares to leave out, such as the outdoors.</param>
    public static CellGrid Snap(GridFrame frame, IEnumerable<Segment> barriers, IEnumerable<int> notFloor)
    {
        var grid = new CellGridDraft(frame, new SegmentIndex(barriers));
        double clearance = Math.Min(CellGrid.LeastClearance, frame.CellSize * MostClearanceInCells);
        var near = new List<NearSquare>();
        foreach (Segment barrier in grid.Barriers.Segments)
        {
            grid.Block(barrier);
            foreach (NearSquare square in frame.Near(barrier, clearance, near))
                grid.Remove(square.Index);
        }

        List<Segment> throats = NarrowGaps.Close(grid);
        List<Segment> lostThroats = ThroatKeeper.KeepOpen(grid, throats);
        foreach (int index in notFloor)
            grid.Remove(index);
        return grid.Finish(lostThroats);
    }
}
