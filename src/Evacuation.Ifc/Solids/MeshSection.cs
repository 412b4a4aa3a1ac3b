namespace Evacuation.Ifc;

/// <summary>Collects the lines along which a level plane cuts the faces of one mesh.</summary>
/// <param name="corners">The mesh's corners. One that lies in the plane counts as below it.</param>
/// <param name="height">The plane's.</param>
internal sealed class MeshSection(Vec3[] corners, double height)
{
    private readonly LineChains lines = new();
    private readonly List<Vec2> crossings = [];

    public bool Crosses(Face face)
    {
        bool startsAbove = IsAbove(face.Loops[0][0]);
        foreach (int[] loop in face.Loops)
        {
            foreach (int corner in loop)
            {
                if (IsAbove(corner) != startsAbove)
                    return true;
            }
        }

        return false;
    }

    /// <summary>Its edges cross the plane along one line, and it is solid between every other two crossings.</summary>
    public void AddFlat(Face face, Vec3 normal)
    {
        crossings.Clear();
        foreach (int[] loop in face.Loops)
        {
            int from = loop[^1];
            foreach (int to in loop)
            {
                if (IsAbove(from) != IsAbove(to))
                    crossings.Add(Crossing(from, to));
                from = to;
            }
        }

        if (crossings.Count > 2)
            SortCrossings(normal.Plan.Left);
        for (int i = 1; i < crossings.Count; i += 2)
            lines.Add(crossings[i - 1], crossings[i]);
    }

    /// <summary>
    /// Takes the part of its outline that is above the plane, as seen from above. That is exact for an upright face,
    /// such as that of a round column or a curved wall, where a chord would let people through.
    /// </summary>
    public void AddCurved(Face face)
    {
        foreach (int[] loop in face.Loops)
        {
            int from = loop[^1];
            foreach (int to in loop)
            {
                if (IsAbove(from) || IsAbove(to))
                    lines.Add(EndOf(from, to), EndOf(to, from));
                from = to;
            }
        }

        Vec2 EndOf(int corner, int other) => IsAbove(corner) ? corners[corner].Plan : Crossing(corner, other);
    }

    public Footprint Filled() => lines.Filled();

    private void SortCrossings(Vec2 along) =>
        crossings.Sort((one, other) => one.Dot(along).CompareTo(other.Dot(along)));

    private bool IsAbove(int corner) => corners[corner].Z > height;

    /// <summary>It is worked out from the lower end, so that both faces of an edge get the same point.</summary>
    private Vec2 Crossing(int one, int other)
    {
        var (below, above) = IsAbove(one) ? (corners[other], corners[one]) : (corners[one], corners[other]);
        return below.Plan.Towards(above.Plan, (height - below.Z) / (above.Z - below.Z));
    }
}
