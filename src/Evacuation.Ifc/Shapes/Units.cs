namespace Evacuation.Ifc;

/// <summary>A model's units.</summary>
/// <param name="Metres">Its unit of length.</param>
/// <param name="SquareMetres">Its unit of area.</param>
/// <param name="Radians">Its unit of angle.</param>
internal sealed record Units(double Metres, double SquareMetres, double Radians)
{
    /// <summary>In metres. A unit outside these is damage.</summary>
    private const double ShortestUnit = 1e-6;
    private const double LongestUnit = 1e4;

    /// <summary>In radians. Some exporters write degrees whatever they declare, and a larger angle shows it.</summary>
    private const double LargestAngle = 2 * Math.Tau;

    /// <exception cref="IfcException">It does not say in what unit its lengths are.</exception>
    public static Units Of(Record project)
    {
        List<Record> units = project[8].OptionalRecord?[0].Records ?? [];
        return SizeOf("LENGTHUNIT") is >= ShortestUnit and <= LongestUnit and var metres
            ? new Units(metres, SizeOf("AREAUNIT") ?? 1, SizeOf("PLANEANGLEUNIT") ?? 1)
            : throw IfcException.Damaged($"it does not say in what unit its lengths are.");

        double? SizeOf(string type) =>
            units.Where(unit => unit[1].Word == type).Select(unit => InSiUnits(unit, depth: 0)).FirstOrDefault();
    }

    /// <summary>The unit, in radians, in which some angles are written, given the largest of them.</summary>
    public double UnitOfAngles(double largest) =>
        Math.Abs(largest) * Radians > LargestAngle ? double.DegreesToRadians(1) : Radians;

    private static double? InSiUnits(Record unit, int depth)
    {
        if (unit.Type == "IFCSIUNIT")
            return unit[3].Word == "SQUARE_METRE" ? Prefix(unit) * Prefix(unit) : Prefix(unit);
        if (depth > IfcLimits.DeepestNesting || unit[3].OptionalRecord is not { } factor)
            return null;
        return factor[1].OptionalRecord is { } inner ? factor[0].OptionalNumber * InSiUnits(inner, depth + 1) : null;
    }

    private static double? Prefix(Record unit) =>
        unit[2].Word switch
        {
            "" => 1,
            "KILO" => 1e3,
            "HECTO" => 1e2,
            "DECA" => 1e1,
            "DECI" => 1e-1,
            "CENTI" => 1e-2,
            "MILLI" => 1e-3,
            "MICRO" => 1e-6,
            _ => null,
        };
}
