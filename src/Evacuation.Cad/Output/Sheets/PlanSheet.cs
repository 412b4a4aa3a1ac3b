using Evacuation.Cad.Results;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>Draws a plan: each storey, then the signs to mount, the findings, and a legend for each storey.</summary>
internal static class PlanSheet
{
    /// <summary>The sheet shows this much round each floor, in metres.</summary>
    public const double Margin = 1;

    // A sign's symbol in letter heights, between two widths in metres.
    private const double SignWidth = 1.5;
    private const double NarrowestSign = 0.35;
    private const double WidestSign = 1;

    public static Sheet Draw(SourcePlan plan, Backdrop backdrop)
    {
        Sheet sheet = WithoutLegend(plan, storey => ExitColours.Of(storey.Plan), stairs: null);
        sheet.StartLegend();
        foreach (PlannedStorey storey in plan.Storeys)
        {
            Box extent = ExtentOf(storey);
            List<ExitLoad> exits = [.. plan.Exits.Where(exit => exit.Storey == storey)];
            new PlanLegend(sheet, storey.Plan, Sheet.LetterHeightFor(extent)).Draw(plan, exits, extent, backdrop);
        }

        return sheet;
    }

    /// <param name="plan">That of a drawing, or of one storey of a building.</param>
    /// <param name="coloursOf">For each exit, its place in <see cref="OutputLayers.ExitColours"/>.</param>
    /// <param name="stairs">Null unless it is part of a building.</param>
    public static Sheet WithoutLegend(SourcePlan plan, Func<PlannedStorey, int[]> coloursOf, StairMarks? stairs)
    {
        var sheet = new Sheet();
        ILookup<PlannedStorey, ExitLoad> exits = plan.Exits.ToLookup(exit => exit.Storey);
        Dictionary<PlannedStorey, Box> extents = plan.Storeys.ToDictionary(storey => storey, ExtentOf);
        AddExitLayers(sheet, plan, coloursOf);
        foreach (PlannedStorey storey in plan.Storeys)
        {
            new StoreySheet(sheet, storey, LetterOn(storey), stairs).Draw([.. exits[storey]]);
            sheet.Include(extents[storey].Grown(Margin));
        }

        foreach (MountedSign sign in plan.Signs)
        {
            NewLayer layer = sign.IsOptional ? OutputLayers.OptionalMounting : OutputLayers.Mounting;
            double width = Math.Clamp(SignWidth * LetterOn(sign.Storey), NarrowestSign, WidestSign);
            sheet.Add(layer, new SignSymbol(layer.Name, sign, width));
        }

        FindingMarks.Draw(sheet, plan.Findings, plan.Scale, LetterOn(plan.Storeys[0]));
        return sheet;

        double LetterOn(PlannedStorey storey) => Sheet.LetterHeightFor(extents[storey]);
    }

    public static Box ExtentOf(PlannedStorey storey) => Box.Of(storey.Floor.AllCells.Select(storey.Floor.Centre));

    /// <summary>Gives an exit or a stair a layer, in one of <see cref="OutputLayers.ExitColours"/>.</summary>
    public static void AddExitLayer(Sheet sheet, string exit, int colour)
    {
        IEnumerable<string> known = sheet.ExitLayers.Values.Select(layer => layer.Name);
        var takenNames = new HashSet<string>(known, StringComparer.OrdinalIgnoreCase);
        string name = SymbolNames.Unique(OwnLayers.ExitPrefix + exit, DxfVersion.R2018, takenNames);
        var (index, rgb) = OutputLayers.ExitColours[colour];
        sheet.ExitLayers[exit] = new NewLayer(name, index, rgb);
    }

    private static void AddExitLayers(Sheet sheet, SourcePlan plan, Func<PlannedStorey, int[]> coloursOf)
    {
        foreach (PlannedStorey storey in plan.Storeys)
        {
            foreach (var (exit, colour) in storey.Storey.Exits.Zip(coloursOf(storey)))
                AddExitLayer(sheet, exit.Id, colour);
        }
    }
}
