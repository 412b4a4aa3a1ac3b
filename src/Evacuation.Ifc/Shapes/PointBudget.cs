namespace Evacuation.Ifc;

/// <summary>
/// Counts the points that reading makes. A short record can repeat a long one, so the size of a file does not bound
/// them, and the count of a solid's corners comes too late.
/// </summary>
internal sealed class PointBudget
{
    /// <summary>A closed mesh of triangles names each corner about six times.</summary>
    public const double MentionsPerPoint = 6;

    private double spent;

    /// <exception cref="IfcException">That takes the model past its limit.</exception>
    public void Spend(double points)
    {
        spent += points;
        if (spent > IfcLimits.MostPoints)
            throw Exceeded();
    }

    public static IfcException Exceeded() =>
        IfcException.TooLarge(
            $"The model's solids have more than the limit of {IfcLimits.MostPoints / 1e6} million points."
        );
}
