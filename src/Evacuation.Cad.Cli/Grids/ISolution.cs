namespace Evacuation.Cad.Cli;

/// <summary>What <c>evac solve</c> has found for one input.</summary>
internal interface ISolution
{
    string ToJson();
    string ToText();

    /// <summary>Writes the plan file.</summary>
    void WritePlan(Stream stream);
}
