namespace Evacuation.Ifc;

/// <summary>
/// The frames at which a profile stands along a path. Those at a corner are sheared into its mitre. Square ends would
/// leave a notch on the outside, and overlap on the inside, which the even-odd rule makes a hole.
/// </summary>
internal static class Stations
{
    /// <summary>The cosine of the sharpest turn that is mitred. Past it the mitre grows into a long spike.</summary>
    private const double SharpestTurn = -0.5;

    /// <summary>A frame is four vectors, and each piece of a path has two frames.</summary>
    private const int PointsPerPiece = 8;

    /// <summary>A frame at each end of each straight piece, with its Z along that piece.</summary>
    public static List<Transform> Along(List<Vec3> path, Vec3 towardsX, PointBudget budget)
    {
        budget.Spend((double)path.Count * PointsPerPiece);
        List<(Vec3 From, Vec3 To)> pieces = [.. path.Zip(path.Skip(1)).Where(piece => piece.First != piece.Second)];
        bool isClosed = path[0] == path[^1];
        List<Transform> stations = [];
        for (int i = 0; i < pieces.Count; i++)
        {
            stations.Add(Mitred(Frames.Around(Heading(i), towardsX, pieces[i].From), Heading(i - 1)));
            stations.Add(Mitred(Frames.Around(Heading(i), towardsX, pieces[i].To), Heading(i + 1)));
        }

        return stations;

        Vec3 Heading(int piece)
        {
            int index = isClosed ? (piece + pieces.Count) % pieces.Count : Math.Clamp(piece, 0, pieces.Count - 1);
            return (pieces[index].To - pieces[index].From).Unit;
        }
    }

    private static Transform Mitred(Transform square, Vec3 otherHeading)
    {
        Vec3 heading = square.AxisZ;
        if (heading.Dot(otherHeading) < SharpestTurn)
            return square;

        Vec3 normal = heading + otherHeading;
        return square with { AxisX = Sheared(square.AxisX), AxisY = Sheared(square.AxisY) };

        Vec3 Sheared(Vec3 axis) => axis - (heading * (axis.Dot(normal) / heading.Dot(normal)));
    }
}
