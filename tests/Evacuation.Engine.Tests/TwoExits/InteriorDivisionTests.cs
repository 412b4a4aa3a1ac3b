namespace Evacuation.Engine.Tests.TwoExits;

public class InteriorDivisionTests
{
    [Fact]
    public void A_decomposition_tiles_its_polygon_with_a_tree_of_rectangles()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            var shape = RandomPolygon.Grow(seed, 200);
            var corners = Ring.Corners([.. shape.Outline()]);
            var decomposition = new VerticalDecomposition(corners);
            var cells = decomposition.Slabs.SelectMany(CellsOf).ToList();
            Assert.True(cells.Count == shape.Cells.Count && shape.Cells.SetEquals(cells), $"Seed {seed}");
            Assert.Equal(decomposition.Slabs.Count - 1, decomposition.Adjacencies.Count);
            Assert.InRange(decomposition.Slabs.Count, 1, corners.Length / 2);
        }
    }

    [Fact]
    public void Any_number_of_cells_can_be_taken_behind_one_simple_border()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var shape = RandomPolygon.Grow(seed, 60);
            GridPoint[] ring = [.. shape.Outline()];
            int ownEdges = new Random(seed).Next(1, ring.Length);
            bool[] isOwnEdge = [.. ring.Select((_, edge) => edge < ownEdges)];
            for (int cells = 1; cells < shape.Cells.Count; cells++)
            {
                var border = InteriorDivision.Take(ring, isOwnEdge, cells);
                for (int edge = 0; edge < ownEdges; edge++)
                    border.Add(ring[edge], ring[edge + 1]);
                var path = border.Trace(ring[ownEdges]);
                var taken = TwoExitPolygonTests.CellsOf([.. ring[..ownEdges], .. path]);
                Assert.Equal((seed, cells, ring[0]), (seed, taken.Count, path[^1]));
                Assert.Subset(shape.Cells, taken);
                Assert.Equal(path.Count, path.Distinct().Count());
            }
        }
    }

    private static IEnumerable<GridPoint> CellsOf(VerticalDecomposition.Slab slab)
    {
        for (int y = slab.Bottom; y < slab.Top; y++)
        {
            for (int x = slab.Left; x < slab.Right; x++)
                yield return new GridPoint(x, y);
        }
    }
}
