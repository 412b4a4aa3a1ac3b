namespace Evacuation.Ifc.Tests;

/// <summary>An item, and its section one metre up as worked out on paper.</summary>
internal sealed record SectionCase(string Name, StepRecord Item, Extent Section)
{
    public static IReadOnlyList<SectionCase> All { get; } =
    [.. CurveCases.All(), .. ProfileCases.All(), .. SweepCases.All(), .. ShellCases.All(), .. CombinedCases.All()];
}
