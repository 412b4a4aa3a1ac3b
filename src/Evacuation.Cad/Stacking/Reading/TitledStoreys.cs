using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Stacking;

/// <summary>Cuts a drawing that holds all of a building's storeys into a region for each.</summary>
internal static class TitledStoreys
{
    /// <summary>A region leaves this margin round its plan, in metres.</summary>
    private const double Margin = 1;

    /// <summary>The storeys from the lowest up; the drawing itself if it shows no two with titles.</summary>
    /// <exception cref="BadInputException">Its unit is unclear.</exception>
    public static List<StoreyEntry> Of(StoreyEntry whole, StoreyDrawing drawing, BuildingLog log)
    {
        if (drawing.Read.Problem is { Code: ProblemCodes.UnitUnclear } unclear)
            throw new BadInputException(unclear);

        Building plans = drawing.Bare.Value;
        List<TitledPlan> titled =
        [
            .. StoreyTitles
                .Of(plans.Storeys, plans.Labels)
                .GroupBy(plan => plan.Rank, (_, same) => same.MaxBy(plan => plan.Plan.IndoorArea)!),
        ];
        if (titled.Count < 2)
        {
            log.Add(
                FindingCodes.StoreysAssumed,
                Severity.Warning,
                $"No two plans in the drawing have the titles of storeys, so it was taken as one storey. "
                    + $"If it holds more, give each its region in {Remedies.BuildingFile}."
            );
            return [whole];
        }

        // Each region is read again in the unit that all of the drawing shows.
        log.AddRange(
            drawing.Read.Findings.Where(finding =>
                finding.Code is FindingCodes.UnitInferred or FindingCodes.UnitDoubtful
            )
        );
        ReportLeftOut(
            [.. plans.Storeys.Except(titled.Select(plan => plan.Plan)).Where(plan => plan.Openings.Count > 0)],
            drawing.Scale,
            log
        );
        log.Add(
            FindingCodes.StoreysAssumed,
            Severity.Info,
            $"The storeys were ordered by their titles: {Words.Some(titled.Select(plan => plan.Title))}."
        );
        return titled.ConvertAll(plan =>
            whole with
            {
                Name = plan.Title,
                Settings = GivenSettings.ByName([
                    new("region", RegionOf(plan.Plan, drawing.Scale)),
                    new("units", drawing.Read.Value.UnitName),
                ]),
            }
        );
    }

    private static string RegionOf(Storey plan, DrawingScale scale) => scale.Text(plan.Extent.Grown(Margin).Diagonal);

    private static void ReportLeftOut(List<Storey> plans, DrawingScale scale, BuildingLog log)
    {
        foreach (Storey plan in plans)
        {
            log.Add(
                FindingCodes.StoreysAssumed,
                Severity.Warning,
                $"The plan of {plan.IndoorArea:0} m² in the region {RegionOf(plan, scale)} has no storey's title "
                    + $"of its own, and was left out. If it is a storey, add it in {Remedies.BuildingFile}."
            );
        }
    }
}
