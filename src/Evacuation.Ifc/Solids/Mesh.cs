namespace Evacuation.Ifc;

/// <summary>A face of a mesh.</summary>
/// <param name="Loops">Its outline and its holes in any order, as the indexes of their corners.</param>
/// <param name="IsCurved">Set if it is not flat, and is known only by its outline.</param>
internal sealed record Face(int[][] Loops, bool IsCurved = false);

/// <summary>
/// A solid or a surface that is given by its faces. Which way they wind is never used, since exporters get it wrong.
/// </summary>
internal sealed class Mesh : Solid
{
    /// <summary>A face that slopes less is level.</summary>
    public const double LevelSlope = 0.001;

    /// <summary>One in five, which is steeper than any ramp.</summary>
    private const double GentleSlope = 0.2;

    /// <summary>A face that is steeper casts no shadow to speak of.</summary>
    private const double UprightSlope = 50;

    /// <summary>Level faces whose heights round to the same millimetre are one surface.</summary>
    private const int HeightDecimals = 3;

    private readonly Vec3[] corners;
    private readonly Face[] faces;

    public Mesh(Vec3[] corners, Face[] faces)
    {
        this.corners = corners;
        this.faces = faces;
        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (Vec3 corner in corners)
            (low, high) = (Math.Min(low, corner.Z), Math.Max(high, corner.Z));
        (Low, High) = (low, high);
    }

    public override double Low { get; }
    public override double High { get; }
    public override IEnumerable<Mesh> Meshes => [this];
    public IReadOnlyList<Vec3> Corners => corners;

    /// <summary>Each as often as a face has it.</summary>
    public IEnumerable<(Vec3 From, Vec3 To)> Edges
    {
        get
        {
            foreach (int[] loop in faces.SelectMany(face => face.Loops))
            {
                for (int i = 0; i < loop.Length; i++)
                    yield return (corners[loop[i]], corners[loop[(i + 1) % loop.Length]]);
            }
        }
    }

    /// <exception cref="UnreadableException">That takes it out of all bounds.</exception>
    public Mesh Placed(Transform transform)
    {
        Vec3[] placed = Array.ConvertAll(corners, transform.Point);
        return Array.TrueForAll(placed, corner => corner.Length <= IfcLimits.FarthestPoint)
            ? new Mesh(placed, faces)
            : throw new UnreadableException("it reaches many kilometres from the rest of the model");
    }

    public override IEnumerable<Surface> Surfaces()
    {
        ILookup<bool, Face> byIsLevel = faces
            .Where(face => SlopeOf(face) <= GentleSlope)
            .ToLookup(face => SlopeOf(face) < LevelSlope);
        foreach (var level in byIsLevel[true].GroupBy(face => Math.Round(HeightsOf(face).Max(), HeightDecimals)))
            yield return new Surface(Outline(level), level.Key, level.Key);
        foreach (Face face in byIsLevel[false])
            yield return new Surface(Outline([face]), HeightsOf(face).Min(), HeightsOf(face).Max());
    }

    public override Footprint Shadow() => Outline(faces.Where(face => SlopeOf(face) < UprightSlope));

    /// <summary>The height of its highest face over a point; null if it has none there.</summary>
    public double? TopAt(Vec2 point)
    {
        IEnumerable<double?> heights =
            from face in faces
            where face.Loops.Count(loop => Rings.Contains(Plan(loop), point)) % 2 == 1 && SlopeOf(face) < UprightSlope
            let normal = NormalOf(face)
            let corner = corners[face.Loops[0][0]]
            select (double?)(corner.Z - (normal.Plan.Dot(point - corner.Plan) / normal.Z));
        return heights.Max();
    }

    protected override Footprint Section(double height)
    {
        var section = new MeshSection(corners, height);
        foreach (Face face in faces)
        {
            if (!section.Crosses(face))
                continue;
            if (face.IsCurved)
                section.AddCurved(face);
            else
                section.AddFlat(face, NormalOf(face));
        }

        return section.Filled();
    }

    private Footprint Outline(IEnumerable<Face> some) =>
        Footprint.OfPolygons(some.Select(face => face.Loops.Select(Plan)));

    private Vec2[] Plan(int[] loop) => Array.ConvertAll(loop, corner => corners[corner].Plan);

    private IEnumerable<double> HeightsOf(Face face) => face.Loops[0].Select(corner => corners[corner].Z);

    /// <summary>Rise over run. It is not a number for a face without area, which so passes no test.</summary>
    private double SlopeOf(Face face)
    {
        Vec3 normal = NormalOf(face);
        return normal.Plan.Length / Math.Abs(normal.Z);
    }

    /// <summary>Of any length, and to either side.</summary>
    private Vec3 NormalOf(Face face)
    {
        int[] loop = face.Loops[0];
        Vec3 first = corners[loop[0]];
        Vec3 normal = default;
        for (int i = 2; i < loop.Length; i++)
            normal += (corners[loop[i - 1]] - first).Cross(corners[loop[i]] - first);
        return normal;
    }
}
