using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Polygonize;

namespace Evacuation.Cad.Snapping;

/// <summary>Turns a set of a grid's squares into rectilinear outlines that have only their corners as points.</summary>
internal static class CellOutlines
{
    /// <summary>
    /// Rings to draw: outer ones counter-clockwise, and holes clockwise. One may touch itself at a corner.
    /// </summary>
    public static List<Vec2[]> Rings(GridFrame frame, IReadOnlyCollection<int> indexes) =>
        RingsOnGrid([.. indexes.Select(frame.CellOf)])
            .ConvertAll(ring => Array.ConvertAll(ring, corner => frame.World(corner.X, corner.Y)));

    /// <summary>Valid polygons with their holes, one for each part that hangs together side to side.</summary>
    public static Polygon[] Shapes(GridFrame frame, IReadOnlyCollection<int> indexes)
    {
        // In grid coordinates every corner is exact, so edges that meet share their very end.
        List<Cell> cells = [.. indexes.Select(frame.CellOf)];
        var polygonizer = new Polygonizer();
        foreach (Segment edge in RingsOnGrid(cells).SelectMany(ring => Segment.Along(ring, closed: true)))
            polygonizer.Add(edge.ToLineString());

        HashSet<Cell> members = [.. cells];
        AffineTransformation toWorld = ToWorld(frame);
        IEnumerable<Polygon> faces = polygonizer.GetPolygons().Cast<Polygon>();
        return
        [
            .. faces
                .Where(face => members.Contains(CellAt(face.InteriorPoint)))
                .Select(face => (Polygon)toWorld.Transform(face)),
        ];
    }

    private static Cell CellAt(Point point) => new((int)Math.Round(point.X), (int)Math.Round(point.Y));

    private static AffineTransformation ToWorld(GridFrame frame)
    {
        Vec2 origin = frame.Axis.Origin;
        Vec2 column = frame.Axis.Direction * frame.CellSize;
        Vec2 row = column.Left;
        return new AffineTransformation(column.X, row.X, origin.X, column.Y, row.Y, origin.Y);
    }

    private static List<Vec2[]> RingsOnGrid(List<Cell> cells)
    {
        HashSet<Cell> members = [.. cells];
        var followed = new HashSet<(Cell, int)>();
        var rings = new List<Vec2[]>();
        foreach (Cell cell in cells)
        {
            // Every ring has an edge on the underside of some cell.
            bool hasEdgeBelow = !members.Contains(cell.Towards(Side.MinusY));
            if (hasEdgeBelow && !followed.Contains((cell, Side.PlusX)))
                rings.Add(Follow(cell, members, followed));
        }

        return rings;
    }

    /// <summary>Walks from cell to cell with the outside on the right, and notes each corner.</summary>
    private static Vec2[] Follow(Cell cell, HashSet<Cell> members, HashSet<(Cell, int)> followed)
    {
        var corners = new List<Vec2>();
        int heading = Side.PlusX;
        while (followed.Add((cell, heading)))
        {
            int left = (heading + 1) % Side.Count;
            int right = Side.Opposite(left);
            Cell ahead = cell.Towards(heading);
            if (members.Contains(ahead) && !members.Contains(ahead.Towards(right)))
            {
                cell = ahead;
                continue;
            }

            var toCorner = new Vec2(Side.StepX(heading) + Side.StepX(right), Side.StepY(heading) + Side.StepY(right));
            corners.Add(new Vec2(cell.X, cell.Y) + (toCorner / 2));
            (cell, heading) = members.Contains(ahead) ? (ahead.Towards(right), right) : (cell, left);
        }

        return [.. corners];
    }
}
