using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Models;

/// <summary>Says what was assumed about all of a model.</summary>
internal static class ModelAssumptions
{
    /// <param name="ground">The storey at the level of the street.</param>
    /// <param name="leftOut">The file's storeys that have no indoor floor.</param>
    public static List<Finding> OfStoreys(ModelLevel ground, IEnumerable<ModelLevel> leftOut)
    {
        var log = FindingLog.WithoutPlaces();
        log.Note(
            FindingCodes.StoreysAssumed,
            $"'{ground.Name}' was taken as the ground floor. Where no terrain is modelled, the ground is at its height."
        );

        ILookup<bool, string> byIsInUse = leftOut.ToLookup(level => level.IsInUse, level => level.Name);
        if (byIsInUse[false].Any())
        {
            log.Note(
                FindingCodes.StoreysAssumed,
                $"Storeys with no indoor floor were left out: {Words.Some(byIsInUse[false])}."
            );
        }
        return [.. log.Findings, .. byIsInUse[true].Select(WithoutFloor)];
    }

    /// <param name="settings">Those for all of the model.</param>
    /// <param name="ignored">How many elements they leave out.</param>
    public static IReadOnlyList<Finding> OfSettings(PlanSettings settings, int ignored)
    {
        var log = FindingLog.WithoutPlaces();
        if (settings.IgnoredLayers.Count > 0)
        {
            log.Note(
                FindingCodes.ElementNotCut,
                $"As asked, the plan ignores {Words.Count(ignored, "element")} of the model."
            );
        }

        if (settings.GivesRolesOrUnit)
        {
            log.Note(
                FindingCodes.LayersNotUsed,
                $"A model has no layers and knows its unit, so the settings for those were not used."
            );
        }
        return log.Findings;
    }

    private static Finding WithoutFloor(string storey) =>
        new Finding(
            FindingCodes.RoomWithoutFloor,
            Severity.Warning,
            $"Storey '{storey}' has doors or spaces but no indoor floor, so nobody there is planned. That is right "
                + $"for a roof.",
            place: null
        ).On(storey);
}
