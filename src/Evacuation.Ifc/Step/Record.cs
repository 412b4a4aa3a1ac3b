namespace Evacuation.Ifc;

/// <summary>One numbered instance of a file.</summary>
/// <param name="File">The file.</param>
/// <param name="Index">Its place among the file's records.</param>
internal readonly record struct Record(StepFile File, int Index)
{
    /// <summary>In capitals, such as IFCWALL.</summary>
    public string Type => File.At(Index).Type;

    /// <summary>An attribute, counted from zero. One that is left off is unset.</summary>
    public Value this[int position] => new Value(File, File.At(Index).Start)[position];

    public UnreadableException Unsupported() => new($"{this} is of a kind that is not read");

    public override string ToString() => Invariant($"{Type} #{File.At(Index).Id}");
}
