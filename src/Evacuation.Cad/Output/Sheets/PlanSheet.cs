using Evacuation.Cad.Results;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>Draws a plan: each storey, then the signs to mount, the findings, and a legend for each storey.</summary>
internal static class PlanSheet
{
    /// <summary>The sheet shows this much round each floor, in metres.</summary>
    private const double Margin = 1;

    // A sign's symbol in letter heights, between two widths in metres.
    private const double SignWidth = 1.5;
    private const double NarrowestSign = 0.35;
    private const double WidestSign = 1;

    public static Sheet Draw(SourcePlan plan, Backdrop backdrop)
    {
        var sheet = new Sheet();
        ILookup<PlannedStorey, ExitLoad> exits = plan.Exits.ToLookup(exit => exit.Storey);
        Dictionary<PlannedStorey, Box> extents = plan.Storeys.ToDictionary(
            storey => storey,
            storey => Box.Of(storey.Floor.AllCells.Select(storey.Floor.Centre))
        );
        AddExitLayers(sheet, plan);
        foreach (PlannedStorey storey in plan.Storeys)
        {
            new StoreySheet(sheet, storey, LetterOn(storey)).Draw([.. exits[storey]]);
            sheet.Include(extents[storey].Grown(Margin));
        }

        foreach (MountedSign sign in plan.Signs)
        {
            NewLayer layer = sign.IsOptional ? OutputLayers.OptionalMounting : OutputLayers.Mounting;
            double width = Math.Clamp(SignWidth * LetterOn(sign.Storey), NarrowestSign, WidestSign);
            sheet.Add(layer, new SignSymbol(layer.Name, sign, width));
        }

        FindingMarks.Draw(sheet, plan.Findings, plan.Scale, LetterOn(plan.Storeys[0]));
        foreach (PlannedStorey storey in plan.Storeys)
        {
            new PlanLegend(sheet, storey.Plan, LetterOn(storey)).Draw(
                plan,
                [.. exits[storey]],
                extents[storey],
                backdrop
            );
        }
        return sheet;

        double LetterOn(PlannedStorey storey) => Sheet.LetterHeightFor(extents[storey]);
    }

    private static void AddExitLayers(Sheet sheet, SourcePlan plan)
    {
        var takenNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (PlannedStorey storey in plan.Storeys)
        {
            foreach (var (exit, colour) in storey.Storey.Exits.Zip(ExitColours.Of(storey.Plan)))
            {
                string name = SymbolNames.Unique(OwnLayers.ExitPrefix + exit.Id, DxfVersion.R2018, takenNames);
                var (index, rgb) = OutputLayers.ExitColours[colour];
                sheet.ExitLayers[exit.Id] = new NewLayer(name, index, rgb);
            }
        }
    }
}
