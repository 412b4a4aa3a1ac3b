namespace Evacuation.Dxf;

/// <summary>Questions about the flat faces of a 3D model.</summary>
internal static class Faces
{
    /// <summary>A face that leans by no more than this many radians is upright.</summary>
    private const double NegligibleLean = 0.01;

    /// <summary>Of length one; +Z for a face without area.</summary>
    public static Vec3 Normal(Vec3[] corners)
    {
        Vec3 sum = default;
        for (int i = 2; i < corners.Length; i++)
            sum += (corners[i - 1] - corners[0]).Cross(corners[i] - corners[0]);
        return sum.Unit;
    }

    /// <summary>An upright face is a line in plan, and bars the way even if its edges are hidden.</summary>
    public static bool IsUpright(Vec3[] corners) => Math.Abs(Normal(corners).Z) <= NegligibleLean;
}
