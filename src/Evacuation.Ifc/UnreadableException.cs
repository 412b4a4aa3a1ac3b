namespace Evacuation.Ifc;

/// <summary>
/// One part of a model cannot be read, though the rest may be. The message is a clause that says why.
/// </summary>
internal sealed class UnreadableException(string message) : Exception(message);
