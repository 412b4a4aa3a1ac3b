namespace Evacuation.Ifc;

/// <summary>One piece of a profile, in the XY plane.</summary>
/// <param name="Loops">Its outline, and then its holes.</param>
/// <param name="IsClosed">False for a line, which sweeps a surface.</param>
internal sealed record Profile(List<Vec3>[] Loops, bool IsClosed = true)
{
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
            "IFCDERIVEDPROFILEDEF" => Moved(profile[2].Record, Frames.Operator(profile[3].Record)),
            "IFCMIRROREDPROFILEDEF" => Moved(profile[2].Record, Transform.Identity with { AxisX = Vec3.UnitX * -1 }),
            _ => [new Profile([Parametric(profile)]).Moved(Frames.Placement(profile[2]))],
        };

    private List<Profile> Moved(Record parent, Transform transform) =>
        Of(parent).ConvertAll(piece => piece.Moved(transform));

    /// <summary>Each straight piece of the line is a rectangle of its own.</summary>
    private List<Profile> AroundCentreLine(Record profile)
    {
        List<Vec3> line = curves.Of(profile[2].Record);
        double thickness = profile[3].Number;
        return [.. line.Zip(line.Skip(1), Along)];

        Profile Along(Vec3 from, Vec3 to) =>
            new Profile([Rectangle((to - from).Length, thickness)]).Moved(
                Frames.Around(Vec3.UnitZ, (to - from).Unit, (from + to) * 0.5)
            );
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
