namespace Evacuation.Cad.Codes;

/// <summary>One figure of a code.</summary>
/// <param name="Rule">What it limits: one of <see cref="RuleNames"/>.</param>
/// <param name="For">A use, or the most people for which it holds; empty for all.</param>
/// <param name="Value">The figure.</param>
/// <param name="Clause">Where the code says so.</param>
internal sealed record CodeRule(string Rule, string For, double Value, string Clause)
{
    public double MostPeople { get; init; } = double.PositiveInfinity;

    /// <summary>Whether a floor is checked against it. The other figures go into the model.</summary>
    public bool IsLimit => !RuleNames.Inherited.Contains(Rule);
}

/// <summary>The rules that a code's table may have.</summary>
internal static class RuleNames
{
    public const string Speed = "speed_m_per_s";
    public const string Flow = "flow_per_m_per_s";
    public const string StairSpeed = "stair_speed_m_per_s";
    public const string StairFlow = "stair_flow_per_m_per_s";
    public const string BoundaryLayer = "boundary_layer_m";
    public const string AreaPerPerson = "m2_per_person";
    public const string SignRange = "sign_range_m";
    public const string Exits = "exits";
    public const string Width = "width_mm";
    public const string WidthPerPerson = "width_mm_per_person";
    public const string ShareLeft = "share_left_without_an_exit";
    public const string Travel = "travel_m";
    public const string OneWay = "travel_one_way_m";
    public const string StairWidthPerPerson = "stair_width_mm_per_person";
    public const string LeastDoor = "least_door_mm";
    public const string LeastCorridor = "least_corridor_mm";
    public const string ExitSeparation = "exit_separation_share";
    public const string DeadEnd = "dead_end_m";
    public const string AgainstSwing = "people_against_swing";

    /// <summary>Flow figures and floor areas. A table that lacks one has the IBC table's.</summary>
    public static IReadOnlyList<string> Inherited { get; } =
    [Speed, Flow, StairSpeed, StairFlow, BoundaryLayer, AreaPerPerson, SignRange];

    /// <summary>Those, and the limits. A limit that a table lacks is not checked.</summary>
    public static IReadOnlyList<string> All { get; } =
    [
        .. Inherited,
        Exits,
        Width,
        WidthPerPerson,
        StairWidthPerPerson,
        LeastDoor,
        LeastCorridor,
        ShareLeft,
        ExitSeparation,
        Travel,
        OneWay,
        DeadEnd,
        AgainstSwing,
    ];
}
