heapstep_folder(heap)
heapstep_folder(support)
heapstep_folder(scenario heap support)
