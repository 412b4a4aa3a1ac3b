using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Says which external references were left out, and which may have been drawn wrongly.</summary>
internal static class XrefFindings
{
    /// <summary>A scale converts one unit to another if it is within this share of their ratio.</summary>
    private const double ScaleSlack = 0.01;

    public static void Report(DxfDocument host, FlatDrawing flat, FindingLog log)
    {
        IEnumerable<Placement> copies = flat
            .Placements.Where(copy => copy.Xref is not null)
            .DistinctBy(copy => (copy.Xref!.Path, copy.Xref.State));
        var warnedOf = new HashSet<DxfDocument>();
        foreach (Placement copy in copies.OrderBy(copy => copy.Xref!.Path, StringComparer.Ordinal))
        {
            Xref xref = copy.Xref!;
            if (xref.Drawing is not { } drawing)
            {
                ReportLeftOut(xref, log);
                continue;
            }

            if (xref.PathsOfDrawing.Count > 1 && warnedOf.Add(drawing))
                WarnOfSharedName(xref, log);
            NoteOtherUnit(xref.Path, drawing, host, copy.Transform.Scale, log);
        }
    }

    private static void ReportLeftOut(Xref xref, FindingLog log)
    {
        switch (xref.State)
        {
            case XrefState.Missing:
                log.Warn(
                    FindingCodes.MissingXref,
                    $"The external reference '{xref.Path}' is not in the drawing, and walls may be in it. "
                        + $"Bind it before exporting, or save it as DXF beside this drawing under the same name."
                );
                break;
            case XrefState.Namesake:
                log.Warn(
                    FindingCodes.MissingXref,
                    $"The external reference '{xref.Path}' has the file name of a drawing that holds it, and was left "
                        + $"out. If it is another drawing, walls may be in it: bind it, or give it a name of its own."
                );
                break;
            case XrefState.Circular:
                log.Note(
                    FindingCodes.MissingXref,
                    $"The external reference '{xref.Path}' leads back to a drawing that holds it, and was not drawn "
                        + $"again. Make it an overlay to break the circle."
                );
                break;
            case XrefState.NestedOverlay:
                log.Note(
                    FindingCodes.MissingXref,
                    $"The overlay '{xref.Path}' inside an external reference was left out, as in a CAD program. "
                        + $"If the plan lacks its walls, attach it to this drawing."
                );
                break;
        }
    }

    private static void WarnOfSharedName(Xref xref, FindingLog log) =>
        log.Warn(
            FindingCodes.MissingXref,
            $"The external references {Words.Some(xref.PathsOfDrawing)} have one file name, so the same "
                + $"'{DxfFile.XrefFileName(xref.Path)}' stands for each, and walls may be wrong or missing. "
                + $"Bind them before exporting, or give each a name of its own."
        );

    /// <summary>A CAD program converts units through the insert's scale, so they are never converted again.</summary>
    private static void NoteOtherUnit(string path, DxfDocument drawing, DxfDocument host, double scale, FindingLog log)
    {
        if (HeaderUnits.Metres(drawing.UnitCode) is not { } own || HeaderUnits.Metres(host.UnitCode) is not { } outer)
            return;
        bool isConverted = Math.Abs((scale * outer / own) - 1) <= ScaleSlack;
        if (own == outer || isConverted)
            return;
        log.Note(
            FindingCodes.UnitDoubtful,
            $"The external reference '{path}' gives its unit as {LengthUnits.Name(own)} and this drawing as "
                + $"{LengthUnits.Name(outer)}, but its scale does not convert them. It was drawn at that scale. "
                + $"If its walls have the wrong size, correct the scale."
        );
    }
}
