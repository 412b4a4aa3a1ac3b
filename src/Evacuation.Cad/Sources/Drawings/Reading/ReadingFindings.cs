using Evacuation.Cad.Problems;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Says what could not be read or was left out, since walls may be in it.</summary>
internal static class ReadingFindings
{
    public static void Report(DxfDocument document, VisibleContent content, FindingLog log)
    {
        ReportRepairs(document, log);
        XrefFindings.Report(document, content.Flat, log);
        ReportMissingBlocks(content.Flat, log);
        ReportUnreadable(content, log);
        ReportUnapplied(content, log);
        ReportLayers(document, content, log);
    }

    /// <summary>The problem of a drawing without walls, with the finding that most likely explains it.</summary>
    public static Problem NoWalls(VisibleContent content, IReadOnlyList<Finding> findings)
    {
        Finding? cause = Finding
            .InOrder(findings)
            .FirstOrDefault(finding =>
                finding.Severity == Severity.Warning || finding.Code == FindingCodes.HiddenLayers
            );
        List<LayerUse> layers = content.LayersInUse();
        if (layers.Count == 0)
        {
            Phrase usualCause = $"Export the floor plan itself, not a paper layout.";
            return new Problem(
                ProblemCodes.NoWalls,
                $"No walls were found: nothing in model space can be read. {cause?.Text ?? usualCause}"
            );
        }

        string where = content.Region is null ? "" : " in the region";
        string fullest = Words.Some(layers.OrderByDescending(layer => layer.Entities).Select(layer => layer.Name));
        Phrase text = $"No walls were found{where}. {Remedies.NameWallLayers}; the drawing has {fullest}.";
        return new Problem(ProblemCodes.NoWalls, cause is null ? text : Phrase.Join(" ", [text, cause.Text]));
    }

    private static void ReportRepairs(DxfDocument document, FindingLog log)
    {
        foreach (string repair in document.Repairs.Distinct())
            log.Note(FindingCodes.FileRepaired, $"{repair} The rest was read.");

        if (document.Version >= DxfVersion.R13 && !document.Map.UsesMarkers && document.ModelSpace.Count > 0)
        {
            log.Note(
                FindingCodes.FileRepaired,
                $"The file lacks the subclass markers that its version needs, so AutoCAD may refuse both it and the "
                    + $"annotated copy. Save it again from a CAD program."
            );
        }
    }

    private static void ReportMissingBlocks(FlatDrawing flat, FindingLog log)
    {
        if (flat.MissingBlocks.Count > 0)
        {
            log.Warn(
                FindingCodes.MissingBlock,
                $"The blocks {Words.Some(flat.MissingBlocks)} are inserted but not defined, and walls may be in them. "
                    + $"Export the drawing again."
            );
        }
    }

    private static void ReportUnreadable(VisibleContent content, FindingLog log)
    {
        var unreadable = new List<(string Kind, string Layer)>();
        foreach (Shape shape in content.Shapes)
        {
            if (shape.Entity is OpaqueEntity opaque && content.Layers[shape.Layer].MayMatter)
                unreadable.Add((opaque.Description, shape.Layer));
        }

        if (unreadable.Count == 0)
            return;

        var kinds = unreadable.GroupBy(entity => entity.Kind).Take(Words.NamesShown);
        string counts = string.Join(", ", kinds.Select(kind => Invariant($"{kind.Count()} {kind.Key}")));
        string layers = Words.Some(unreadable.Select(entity => entity.Layer).Distinct());
        log.Warn(
            FindingCodes.UnreadableEntities,
            $"The geometry of {counts} on {layers} cannot be read, and walls may be among them. "
                + $"{Remedies.ExplodeOrIgnore}"
        );
    }

    /// <summary>What hides lines in a CAD program, and not here.</summary>
    private static void ReportUnapplied(VisibleContent content, FindingLog log)
    {
        if (content.Flat.HasUnreadClips)
        {
            log.Warn(
                FindingCodes.UnreadableEntities,
                $"The clip of a block is damaged, tilted or limited in height, so walls and exits that it hides may "
                    + $"have been read. Clip the block again in plan view, with no clip depth."
            );
        }

        List<string> masking = [.. content.Flat.MaskLayers.Where(layer => content.Layers[layer].MayMatter)];
        if (masking.Count > 0)
        {
            log.Note(
                FindingCodes.UnreadableEntities,
                $"The wipeouts on {Words.Some(masking)} were not applied, so any walls and exits that they mask "
                    + $"were read. If one masks a doorway that stayed shut, {Remedies.AddDoor}"
            );
        }
    }

    private static void ReportLayers(DxfDocument document, VisibleContent content, FindingLog log)
    {
        if (content.Flat.SwitchedOnLayers.Count > 0)
        {
            log.Warn(
                FindingCodes.HiddenLayers,
                $"Every layer that holds something is off, as some DWG converters leave them, so "
                    + $"{Words.Some(content.Flat.SwitchedOnLayers)} were read as if they were on. "
                    + $"Switch on those that belong to the plan, and save the drawing again."
            );
        }

        List<string> hidden = [.. content.Flat.HiddenLayers.Where(layer => IsMissed(content.Layers[layer].Role))];
        if (hidden.Count > 0)
        {
            log.Note(
                FindingCodes.HiddenLayers,
                $"The layers {Words.Some(hidden)} are off or frozen, and were left out. {Remedies.NameHiddenLayer}"
            );
        }

        List<string> all =
        [
            .. content.LayersInUse().Select(layer => layer.Name),
            .. content.Flat.HiddenLayers,
            .. content.Flat.MaskLayers,
            .. document.Layers.Keys,
        ];
        foreach (Phrase pattern in content.Layers.Unmatched(all))
            log.Warn(FindingCodes.LayerNotFound, $"{pattern} matches no layer. {Remedies.ListLayers}");

        bool IsMissed(Role role) =>
            role.IsBarrier() || role.IsDoorLike() || role == Role.Exit || content.Shapes.Count == 0;
    }
}
