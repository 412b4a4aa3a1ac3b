namespace Evacuation.Ifc;

/// <summary>One piece of a profile, in the XY plane.</summary>
/// <param name="Loops">Its outline, and then its holes.</param>
/// <param name="IsClosed">False for a line, which sweeps a surface.</param>
internal sealed record Profile(List<Vec3>[] Loops, bool IsClosed = true)
{
    public double Points => Loops.Sum(loop => (double)loop.Count);

    public Profile Moved(Transform transform) =>
        this with
        {
            Loops = Array.ConvertAll(Loops, loop => loop.ConvertAll(transform.Point)),
        };
}

/// <summary>
/// Reads the profiles that are swept into solids. A tube or a steel section is taken as its whole outline, since
/// nothing that a plan shows fits into its hollows.
/// </summary>
internal sealed class ProfileReader
{
    /// <summary>The pieces of one profile.</summary>
    private const int MostPieces = 1000;

    private readonly CurveReader curves;
    private readonly Nesting<List<Profile>> profiles;

    public ProfileReader(CurveReader curves)
    {
        this.curves = curves;
        profiles = new Nesting<List<Profile>>("profiles", Read);
    }

    public List<Profile> Of(Record profile) => profiles.Of(profile);

    public static List<Vec3> Rectangle(double width, double depth) =>
        [
            new(-width / 2, -depth / 2, 0),
            new(width / 2, -depth / 2, 0),
            new(width / 2, depth / 2, 0),
            new(-width / 2, depth / 2, 0),
        ];

    private static List<Vec3> Trapezium(Record profile)
    {
        var (bottom, top, depth, offset) = (profile[3].Number, profile[4].Number, profile[5].Number, profile[6].Number);
        double topStart = offset - (bottom / 2);
        return [.. Rectangle(bottom, depth).Take(2), new(topStart + top, depth / 2, 0), new(topStart, depth / 2, 0)];
    }

    private static List<Profile> Together(IEnumerable<List<Profile>> parts)
    {
        List<Profile> pieces = [.. parts.SelectMany(part => part).Take(MostPieces + 1)];
        return pieces.Count <= MostPieces ? pieces : throw new UnreadableException("its profile has too many pieces");
    }

    private List<Profile> Read(Record profile) =>
        profile.Type switch
        {
            "IFCARBITRARYCLOSEDPROFILEDEF" or "IFCARBITRARYPROFILEDEFWITHVOIDS" =>
            [
                new Profile([curves.Of(profile[2].Record), .. profile[3].Records.Select(curves.Of)]),
            ],
            "IFCARBITRARYOPENPROFILEDEF" => [new Profile([curves.Of(profile[2].Record)], IsClosed: false)],
            "IFCCENTERLINEPROFILEDEF" => AroundCentreLine(profile),
            "IFCCOMPOSITEPROFILEDEF" => Together(profile[2].Records.Select(Of)),
            "IFCDERIVEDPROFILEDEF" => Moved(Of(profile[2].Record), Frames.Operator(profile[3].Record)),
            "IFCMIRROREDPROFILEDEF" => Moved(
                Of(profile[2].Record),
                Transform.Identity with
                {
                    AxisX = Vec3.UnitX * -1,
                }
            ),
            _ => Moved([new Profile([Parametric(profile)])], Frames.Placement(profile[2])),
        };

    private List<Profile> Moved(List<Profile> pieces, Transform transform)
    {
        curves.Budget.Spend(pieces.Sum(piece => piece.Points));
        return pieces.ConvertAll(piece => piece.Moved(transform));
    }

    /// <summary>Each straight piece of the line is a piece of the profile.</summary>
    private List<Profile> AroundCentreLine(Record profile)
    {
        List<Transform> stations = Stations.Along(curves.Of(profile[2].Record), Vec3.UnitZ, curves.Budget);
        Vec3 right = Vec3.UnitY * (profile[3].Number / 2);
        Vec3 left = right * -1;
        return [.. stations.Chunk(2).Select(ends => Between(ends[0], ends[1]))];

        Profile Between(Transform from, Transform to)
        {
            List<Vec3> outline = [from.Point(right), to.Point(right), to.Point(left), from.Point(left)];
            return new Profile([outline]);
        }
    }

    private List<Vec3> Parametric(Record profile) =>
        profile.Type switch
        {
            "IFCRECTANGLEPROFILEDEF"
            or "IFCROUNDEDRECTANGLEPROFILEDEF"
            or "IFCRECTANGLEHOLLOWPROFILEDEF"
            or "IFCISHAPEPROFILEDEF"
            or "IFCASYMMETRICISHAPEPROFILEDEF" => Rectangle(profile[3].Number, profile[4].Number),

            // These give their depth first.
            "IFCLSHAPEPROFILEDEF" or "IFCTSHAPEPROFILEDEF" or "IFCUSHAPEPROFILEDEF" or "IFCCSHAPEPROFILEDEF" =>
                Rectangle(profile[4].OptionalNumber ?? profile[3].Number, profile[3].Number),
            "IFCZSHAPEPROFILEDEF" => Rectangle(2 * profile[4].Number, profile[3].Number),
            "IFCTRAPEZIUMPROFILEDEF" => Trapezium(profile),
            "IFCCIRCLEPROFILEDEF" or "IFCCIRCLEHOLLOWPROFILEDEF" => Ellipse(profile[3].Number, profile[3].Number),
            "IFCELLIPSEPROFILEDEF" => Ellipse(profile[3].Number, profile[4].Number),
            _ => throw profile.Unsupported(),
        };

    private List<Vec3> Ellipse(double radiusX, double radiusY) =>
        new Conic(Transform.Identity, radiusX, radiusY).Whole(curves.Tolerance);
}
