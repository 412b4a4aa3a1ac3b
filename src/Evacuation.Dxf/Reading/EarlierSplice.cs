namespace Evacuation.Dxf;

/// <summary>Tells the entities that a program spliced in earlier from what others have drawn on its layers.</summary>
internal sealed class EarlierSplice(RecordReader record, DxfDocument document, Signature signature)
{
    private readonly List<Candidate> candidates = [];

    /// <summary>What the current record says of its author; null if it is not on a layer of the program's.</summary>
    public Mark? ReadMark()
    {
        string layer = record.Name(8);
        if (!signature.OwnsLayer(layer))
            return null;
        return new Mark(layer, IsSigned: record.FindExtended(signature.Application, GroupCodes.Application).Exists);
    }

    public void NoteInModelSpace(Mark mark, Entity? entity, ByteRange place) =>
        candidates.Add(new Candidate(mark, entity, place));

    /// <summary>A splice replaces only what is in model space, so any other use of a layer keeps that layer.</summary>
    public void NoteElsewhere(Mark mark) => document.Map.SharedLayers.Add(mark.Layer);

    /// <summary>Takes the program's entities out of model space, and notes where they lie in the file.</summary>
    public void SetAside()
    {
        bool anyIsSigned = candidates.Exists(candidate => candidate.Mark.IsSigned);
        bool signaturesWereDropped = !anyIsSigned && candidates.Exists(IsOnTelltaleLayer);
        var spliced = new HashSet<Entity?>();
        foreach (var (mark, entity, place) in candidates)
        {
            if (mark.IsSigned || signaturesWereDropped)
            {
                document.Map.Signed.Add(place);
                spliced.Add(entity);
            }
            else
            {
                document.Map.SharedLayers.Add(mark.Layer);
            }
        }

        if (spliced.Count > 0)
            document.ModelSpace.RemoveAll(spliced.Contains);
    }

    private bool IsOnTelltaleLayer(Candidate candidate) =>
        candidate.Mark.Layer.Equals(signature.TelltaleLayer, StringComparison.OrdinalIgnoreCase);

    /// <summary>A layer of the program's, and whether an entity on it carries the program's extended data.</summary>
    public readonly record struct Mark(string Layer, bool IsSigned);

    private readonly record struct Candidate(Mark Mark, Entity? Entity, ByteRange Place);
}
