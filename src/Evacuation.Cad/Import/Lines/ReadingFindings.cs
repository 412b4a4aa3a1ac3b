namespace Evacuation.Cad.Import;

/// <summary>Says what could not be read or was left out, since walls may be in it.</summary>
internal static class ReadingFindings
{
    public static void Report(DxfDocument document, FlatDrawing flat, LayerRoles layers, FindingLog log)
    {
        foreach (string repair in document.Repairs.Distinct())
            log.Info(FindingCodes.FileRepaired, $"{repair} The rest was read.");
        if (document.Version >= DxfVersion.R13 && !document.Map.UsesMarkers && document.ModelSpace.Count > 0)
        {
            log.Info(
                FindingCodes.FileRepaired,
                "The file lacks the subclass markers that its version needs, so AutoCAD may refuse both it and the annotated copy. Save it again from a CAD program."
            );
        }

        foreach (string path in flat.MissingXrefs)
        {
            log.Warn(
                FindingCodes.MissingXref,
                $"The external reference '{path}' is not in the drawing, and walls may be in it. "
                    + "Bind it before exporting, or save it as DXF beside this drawing under the same name."
            );
        }

        if (flat.MissingBlocks.Count > 0)
        {
            log.Warn(
                FindingCodes.MissingBlock,
                $"The blocks {FindingLog.Some(flat.MissingBlocks)} are inserted but not defined, and walls may be in them. Export the drawing again."
            );
        }

        var opaque = flat
            .Shapes.Where(shape =>
                shape.Entity is OpaqueEntity && layers[shape.Layer].Role is not (Role.Ignored or Role.Furniture)
            )
            .ToList();
        if (opaque.Count > 0)
        {
            string kinds = string.Join(
                ", ",
                opaque
                    .GroupBy(shape => ((OpaqueEntity)shape.Entity).Description)
                    .Take(6)
                    .Select(kind => Invariant($"{kind.Count()} {kind.Key}"))
            );
            log.Warn(
                FindingCodes.UnreadableEntities,
                $"The geometry of {kinds} on {FindingLog.Some(opaque.Select(shape => shape.Layer).Distinct())} cannot be read, and walls may be among them. "
                    + "Explode them to lines before exporting, or --ignore their layers."
            );
        }

        List<string> hidden =
        [
            .. flat.HiddenLayers.Where(layer =>
                layers[layer].Role.IsBarrier()
                || layers[layer].Role.IsDoorLike()
                || layers[layer].Role == Role.Exit
                || flat.Shapes.Count == 0
            ),
        ];
        if (hidden.Count > 0)
        {
            log.Info(
                FindingCodes.HiddenLayers,
                $"The layers {FindingLog.Some(hidden)} are off or frozen, and were left out. To use one, give its full name to --walls, --glazing, --doors or --obstacles."
            );
        }

        foreach (
            var (option, pattern) in layers.Unmatched([
                .. layers.InUse.Select(layer => layer.Name),
                .. flat.HiddenLayers,
                .. document.Layers.Keys,
            ])
        )
        {
            log.Warn(
                FindingCodes.LayerNotFound,
                $"{option} '{pattern}' matches no layer. 'evac inspect' lists the layers."
            );
        }
    }
}
